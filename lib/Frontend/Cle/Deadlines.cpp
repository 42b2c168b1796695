//===- Deadlines.cpp - Edits that allow a step more -----------------------===//

#include "Cle/Edits.h"

#include "llvm/ADT/SetVector.h"

namespace unrealc::cle {

using Exprs = llvm::SetVector<const Expr *>;

/// Adds all that lies below, and the bodies of the macros that it uses.
static void addParts(const Module &M, Exprs &Parts) {
  llvm::StringMap<const Expr *> Bodies;
  for (const MacroDecl &Macro : M.Macros)
    Bodies[Macro.Name.Text] = Macro.Body;
  for (size_t Index = 0; Index < Parts.size(); ++Index) {
    const Expr &E = *Parts[Index];
    Parts.insert(E.Operands.begin(), E.Operands.end());
    if (const Expr *Body = Bodies.lookup(E.Name))
      Parts.insert(Body);
  }
}

/// The expressions that guarantees use, and no assumption does.
static Exprs guaranteedIn(const Module &M) {
  Exprs Guaranteed, Assumed;
  std::function<void(const Statement &)> Sort = [&](const Statement &S) {
    if (S.Condition)
      (S.Is == Statement::Kind::Guarantee ? Guaranteed : Assumed)
          .insert(S.Condition);
    forEachLeaf<Statement>(S.Body, Sort);
  };
  forEachLeaf<Statement>(M.Statements, Sort);
  for (SmallVector<const Expr *> Open(M.Conclusion ? 1 : 0, M.Conclusion);
       !Open.empty();) {
    const Expr &E = *Open.pop_back_val();
    if (E.Kind == ExprKind::And || E.Kind == ExprKind::All)
      llvm::append_range(Open, E.Operands);
    else if (Guaranteed.insert(&E) && E.Kind == ExprKind::Implies)
      Assumed.insert(&E[0]);
  }
  addParts(M, Guaranteed);
  addParts(M, Assumed);
  Guaranteed.remove_if([&](const Expr *E) { return Assumed.contains(E); });
  return Guaranteed;
}

void proposeDelays(const SourceFile &File, const Module &M,
                   std::vector<Change> &Into) {
  llvm::MapVector<StringRef, std::vector<Edit>> BySpelling;
  for (const Expr *Each : guaranteedIn(M)) {
    const Expr &E = *Each;
    if (E.Kind == ExprKind::Next && E.Operands.size() == 1 &&
        E[0].Kind != ExprKind::Next) {
      uint32_t End =
          E.Range.Begin +
          (File.text(E.Range).startswith("X") ? 1 : strlen("\u25CB"));
      BySpelling["X"].push_back({at(End), "[2]"});
    } else if ((E.Kind == ExprKind::Next || E.Kind == ExprKind::Eventually) &&
               E.Operands.size() == 2) {
      const Expr &Last = E[1].Kind == ExprKind::Interval ? E[1][1] : E[1];
      size_t Closed = File.text().find(']', Last.Range.End);
      bool IsLiteral = Last.Kind == ExprKind::Number && Last.Value < INT32_MAX;
      BySpelling[File.text().slice(E.Range.Begin, Closed + 1)].push_back(
          IsLiteral ? Edit{Last.Range, std::to_string(Last.Value + 1)}
                    : Edit{at(Closed), "+1"});
    }
  }
  constexpr size_t MostAlone = 4;
  for (const auto &[Operator, Edits] : BySpelling) {
    if (Edits.size() > 1)
      Into.push_back({Change::Delay,
                      "a step more in each " + Operator.str() + " at once",
                      {},
                      Edits});
    for (const Edit &One : ArrayRef<Edit>(Edits).take_front(MostAlone))
      Into.push_back(
          onLine(File, Change::Delay, "a step more in " + Operator, One));
  }
}

} // namespace unrealc::cle
