//===- FormulaForm.cpp - Strategies and one formula -----------------------===//

#include "Cle/FormulaForm.h"

#include "Cle/Expander.h"
#include "Processes.h"
#include "ScenarioBuilder.h"

#include "llvm/ADT/SetVector.h"

namespace unrealc::cle {
namespace {

class FormulaForm {
public:
  FormulaForm(Diagnostics &Diags, const Module &M, Architecture &Arch)
      : Diags(Diags), M(M), Arch(Arch), Work(Diags), Eval(Diags, Work, M),
        Signals(Diags, Work, M, Arch),
        Formulas(M, Eval, Work, Signals, *Arch.Ctx) {}

  void declare() {
    Eval.forEachStatement(M.Statements,
                          [&](const Statement &S) { statement(S); });
  }

  void addScenarios() {
    ScenarioBuilder Builder(Arch, Work);
    Formulas.forEachConjunct(*M.Conclusion,
                             [&](const Expr &E) { scenario(Builder, E); });
    if (Arch.Scenarios.empty()) {
      Builder.guarantee({Arch.Ctx->constant(true), M.Conclusion->Range});
      Builder.finish(M.Conclusion->Range);
    }
  }

private:
  enum class Role : uint8_t { Input, Scope, Output };

  void statement(const Statement &S) {
    Process P;
    P.Range = S.Range;
    P.Reads = declareAll(S.Reads, S.Is == Statement::Kind::Input ? Role::Input
                                                                 : Role::Scope);
    P.Writes = declareAll(S.Writes, Role::Output);
    if (!P.Writes.empty())
      addUnnamedProcess(Arch, std::move(P));
  }

  std::vector<SignalId> declareAll(ArrayRef<Item> Items, Role As) {
    llvm::SetVector<SignalId> Declared;
    Eval.forEachSignal(Items, [&](const Expr &E, ArrayRef<int64_t> Index) {
      SignalId Id = Signals.lookup(E, Index);
      if (Id == NoIndex) {
        Id = Signals.declare(E, Index,
                             As == Role::Output ? SignalKind::Output
                                                : SignalKind::Input);
        FirstRole.push_back(As);
      } else if (As == Role::Output || FirstRole[Id] == Role::Output) {
        return reportConflict(E, Id, As);
      }
      if (Id != NoIndex && Work.spend(2 * Budget::Step, E.Range))
        Declared.insert(Id);
    });
    return Declared.takeVector();
  }

  void reportConflict(const Expr &E, SignalId Id, Role As) {
    if (!Eval.isFirstErrorAt(E))
      return;
    const Signal &S = Arch.Signals[Id];
    SourceRange Output = E.Range, Other = S.Range;
    if (FirstRole[Id] == Role::Output)
      std::swap(Output, Other);
    switch (FirstRole[Id] == Role::Output ? As : FirstRole[Id]) {
    case Role::Output:
      Diags.error(Other, "output '" + S.Name + "' is chosen twice");
      break;
    case Role::Input:
      Diags.error(Other, "'" + S.Name + "' is both an input and an output");
      break;
    case Role::Scope:
      Diags.error(Other, "output '" + S.Name +
                             "' cannot be in a scope; put a new name c there "
                             "and wire it: G (c = " +
                             S.Name + ") -> ...");
      break;
    }
    Diags.note(Output, "'" + S.Name + "' is declared as an output here");
  }

  void scenario(ScenarioBuilder &Builder, const Expr &E) {
    bool HasAssumptions = E.Kind == ExprKind::Implies;
    if (HasAssumptions)
      Formulas.forEachConjunct(E[0], [&](const Expr &Conjunct) {
        Builder.assume(requirement(Conjunct));
      });
    Formulas.forEachConjunct(HasAssumptions ? E[1] : E,
                             [&](const Expr &Conjunct) {
                               Builder.guarantee(requirement(Conjunct));
                             });
    Builder.finish(E.Range);
  }

  Requirement requirement(const Expr &E) {
    return {Formulas.expand(E), E.Range};
  }

  Diagnostics &Diags;
  const Module &M;
  Architecture &Arch;
  Budget Work;
  Evaluator Eval;
  SignalTable Signals;
  Expander Formulas;
  /// By signal: how it was first declared.
  std::vector<Role> FirstRole;
};

} // namespace

std::optional<Architecture> lowerFormulaForm(Diagnostics &Diags,
                                             const Module &M) {
  Architecture Arch;
  Arch.Source = Diags.file();
  FormulaForm Lowering(Diags, M, Arch);
  Lowering.declare();
  // With a declaration missing, each use of it would be a further error.
  if (!Diags.hasErrors())
    Lowering.addScenarios();
  if (Diags.hasErrors())
    return std::nullopt;
  return Arch;
}

} // namespace unrealc::cle
