//===- Edits.cpp - Small changes to a .cle file ---------------------------===//

#include "Cle/Edits.h"

#include "Cle/Parser.h"

#include "llvm/ADT/MapVector.h"
#include "llvm/ADT/StringExtras.h"

#include <set>

namespace unrealc::cle {

namespace {
class Editor {
public:
  Editor(const Architecture &Arch, std::vector<Change> &Into)
      : Arch(Arch), File(*Arch.Source), Into(Into) {}

  void run(const Module &M);

private:
  void visit(const Statement &S);
  void widen(const Statement &S);
  void findDeadlines(const Expr &Root);
  std::vector<SignalId> unheardBy(unsigned Reader) const;
  std::string onlyFor(const Expr &Label, StringRef Name) const;
  void connect(const Statement &S);

  const Architecture &Arch;
  const SourceFile &File;
  std::vector<Change> &Into;
  /// Operators that are spelled alike move together.
  llvm::MapVector<StringRef, std::vector<Edit>> Deadlines;
  size_t Links = 0;
};
} // namespace

void Editor::widen(const Statement &S) {
  forEachLeaf<Item>(S.Writes, [&](const Item &I) {
    const Expr &Name = *I.Signal;
    if (Name.Type && File.text(Name.Type->Range) == "message")
      return;
    Into.push_back({Change::Widen,
                    "a wider " + File.text(Name.Range).str(),
                    {},
                    {Name.Type ? Edit{Name.Type->Range, "message"}
                               : Edit{at(Name.Range.End), ": message"}}});
  });
}

void Editor::findDeadlines(const Expr &Root) {
  for (SmallVector<const Expr *> Open{&Root}; !Open.empty();) {
    const Expr &E = *Open.pop_back_val();
    llvm::append_range(Open, E.Operands);
    if (E.Kind == ExprKind::Next && E.Operands.size() == 1) {
      uint32_t End =
          E.Range.Begin +
          (File.text(E.Range).startswith("X") ? 1 : strlen("\u25CB"));
      Deadlines["X"].push_back({at(End), "[2]"});
    } else if ((E.Kind == ExprKind::Next || E.Kind == ExprKind::Eventually) &&
               E.Operands.size() == 2) {
      const Expr &Last = E[1].Kind == ExprKind::Interval ? E[1][1] : E[1];
      size_t Closed = File.text().find(']', Last.Range.End);
      bool IsLiteral = Last.Kind == ExprKind::Number && Last.Value < INT32_MAX;
      Deadlines[File.text().slice(E.Range.Begin, Closed + 1)].push_back(
          IsLiteral ? Edit{Last.Range, std::to_string(Last.Value + 1)}
                    : Edit{at(Closed), "+1"});
    }
  }
}

/// An output of each process that \p Reader does not hear, if possible one that
/// others read; and then the inputs that matter and that it does not see.
std::vector<SignalId> Editor::unheardBy(unsigned Reader) const {
  std::vector<SignalId> Sources = Arch.usualSources(), Unheard;
  std::vector<bool> Mentioned = Arch.mentionedSignals();
  ArrayRef<SignalId> Reads = Arch.Processes[Reader].Reads;
  std::set<unsigned> Heard{Reader};
  for (SignalId Id : Reads)
    if (Sources[Id] != NoIndex)
      Heard.insert(Arch.Signals[Sources[Id]].Writer);
  std::vector<SignalId> Outputs = Sources;
  for (const Process &P : Arch.Processes)
    llvm::append_range(Outputs, P.Writes);
  for (SignalId Id : Outputs)
    if (Id != NoIndex && Heard.insert(Arch.Signals[Id].Writer).second)
      Unheard.push_back(Id);
  for (SignalId Id = 0; Id < Arch.Signals.size(); ++Id)
    if (Arch.Signals[Id].Kind == SignalKind::Input &&
        Arch.Signals[Id].Bit == 0 && Mentioned[Id] &&
        !llvm::is_contained(Reads, Id))
      Unheard.push_back(Id);
  return Unheard;
}

/// "if (i = 2) " for the label `node[i]` and the name `node[2]`.
std::string Editor::onlyFor(const Expr &Label, StringRef Name) const {
  std::vector<std::string> Tests;
  for (const Expr *Index : Label.Operands) {
    Name = Name.split('[').second;
    if (Index->Kind != ExprKind::Number && Index->Kind != ExprKind::Interval)
      Tests.push_back(
          (File.text(Index->Range) + " = " + Name.split(']').first).str());
  }
  return Tests.empty() ? "" : "if (" + llvm::join(Tests, " & ") + ") ";
}

void Editor::connect(const Statement &S) {
  constexpr size_t MostLinks = 24;
  bool IsScope = S.Is == Statement::Kind::Exists;
  const Expr *Label = IsScope ? S.Writes[0].Signal : S.Label;
  for (unsigned Index = 0; Index < Arch.Processes.size() && Label; ++Index) {
    const Process &P = Arch.Processes[Index];
    if (P.Range.Begin != (IsScope ? S.Range : Label->Range).Begin ||
        Links >= MostLinks)
      continue;
    uint32_t Opened = File.text().find('{', P.Range.Begin) + 1;
    std::string Guard = onlyFor(*Label, P.Name);
    for (SignalId Id : unheardBy(Index)) {
      // A scope cannot name an output.
      if ((IsScope && Arch.Signals[Id].Kind != SignalKind::Input) ||
          ++Links > MostLinks)
        continue;
      StringRef Name = Arch.nameOf(Id);
      std::string Text = (IsScope ? Guard + Name + (S.Reads.empty() ? "" : ", ")
                                  : " " + Guard + "reads " + Name + ";")
                             .str();
      Into.push_back({Change::Connect,
                      (P.Name + " reading " + Name).str(),
                      {},
                      {{at(Opened), Text}}});
    }
  }
}

void Editor::visit(const Statement &S) {
  using Kind = Statement::Kind;
  if (S.Is == Kind::Writes || S.Is == Kind::Broadcasts)
    widen(S);
  if (S.Is == Kind::Writes)
    Into.push_back(
        onLine(File, Change::Broadcast, "broadcasts",
               {{S.Range.Begin, S.Range.Begin + uint32_t{sizeof "writes" - 1}},
                "broadcasts"}));
  if (S.Is == Kind::Process || S.Is == Kind::Exists)
    connect(S);
  if (S.Is == Kind::Fault && !S.Observable)
    Into.push_back(onLine(File, Change::Observe, "observable",
                          {at(S.Range.End - 1), " observable"}));
  if (S.Is == Kind::Fault || S.Is == Kind::Scenario)
    proposeMilder(File, S, Into);
  if (S.Is == Kind::Guarantee)
    findDeadlines(*S.Condition);
  forEachLeaf<Statement>(S.Body, [&](const Statement &Inner) { visit(Inner); });
}

void Editor::run(const Module &M) {
  forEachLeaf<Statement>(M.Statements, [&](const Statement &S) { visit(S); });
  for (const MacroDecl &Macro : M.Macros)
    findDeadlines(*Macro.Body);
  if (M.Conclusion)
    findDeadlines(*M.Conclusion);
  for (const auto &[Operator, Edits] : Deadlines)
    Into.push_back(
        {Change::Delay, "a step more in " + Operator.str(), {}, Edits});
}

void proposeEdits(const Architecture &Arch, std::vector<Change> &Into) {
  Diagnostics Quiet(Arch.Source, llvm::nulls());
  if (Module M; parse(Quiet, M))
    Editor(Arch, Into).run(M);
}

} // namespace unrealc::cle
