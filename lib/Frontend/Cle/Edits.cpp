//===- Edits.cpp - Small changes to a .cle file ---------------------------===//

#include "Cle/Edits.h"

#include "Cle/Parser.h"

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

  std::vector<SignalId> unheardBy(unsigned Reader) const;
  std::string onlyFor(const Expr &Label, StringRef Name) const;
  void connect(const Statement &S);

  const Architecture &Arch;
  const SourceFile &File;
  std::vector<Change> &Into;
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
    std::string Text = File.text(Index->Range).str();
    if (Index->Kind != ExprKind::Number && Index->Kind != ExprKind::Interval)
      Tests.push_back(
          ((Index->Kind == ExprKind::Choose ? "(" + Text + ")" : Text) + " = " +
           Name.split(']').first)
              .str());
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
      StringRef Whole = Arch.nameOf(Id), Stem = Whole.split('[').first;
      std::string Name =
          spellInBehaviour(Stem) + Whole.drop_front(Stem.size()).str();
      std::string Text =
          (IsScope ? Twine(Guard) + Name + (S.Reads.empty() ? "" : ", ")
                   : Twine(" ") + Guard + "reads " + Name + ";")
              .str();
      Into.push_back({Change::Connect,
                      P.Name + " reading " + Name,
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
    Into.push_back(onLine(File, Change::Drop, "no guarantee",
                          {S.Range, "guarantee true;"}));
  forEachLeaf<Statement>(S.Body, [&](const Statement &Inner) { visit(Inner); });
}

void Editor::run(const Module &M) {
  forEachLeaf<Statement>(M.Statements, [&](const Statement &S) { visit(S); });
  proposeDelays(File, M, Into);
}

void proposeEdits(const Architecture &Arch, std::vector<Change> &Into) {
  Diagnostics Quiet(Arch.Source, llvm::nulls());
  if (Module M; parse(Quiet, M))
    Editor(Arch, Into).run(M);
}

} // namespace unrealc::cle
