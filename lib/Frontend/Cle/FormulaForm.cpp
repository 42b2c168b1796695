//===- FormulaForm.cpp - Strategies and one formula -----------------------===//

#include "Cle/Lowering.h"

#include "Cle/Expander.h"
#include "Processes.h"
#include "ScenarioBuilder.h"

#include "Cle/SignalTable.h"
#include "Cle/Symmetry.h"

namespace unrealc::cle {
namespace {

class FormulaForm : Lowering {
public:
  explicit FormulaForm(const Lowering &L)
      : Lowering(L), Signals(L), Programs(L),
        Formulas(L, [this](const Expr &E, ArrayRef<int64_t> Index) {
          return Signals.read(E, Index);
        }) {}

  void declare() {
    // A scope may name an input that gets its type further down.
    auto IsEarly = [](const Statement &S) { return S.Fixed || S.HasTypes; };
    Eval.forEachStatement(M.Statements, Statement::Kind::Input,
                          [&](const Statement &S) {
                            if (IsEarly(S))
                              statement(S);
                          });
    Eval.forEachStatement(M.Statements, [&](const Statement &S) {
      if (!IsEarly(S))
        statement(S);
    });
    if (!Diags.hasErrors())
      Programs.apply();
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
    P.Reads = declareAll(
        S.Reads, S.Is == Statement::Kind::Input ? Role::Input : Role::Scope,
        S.Fixed);
    auto Repeated = std::exchange(Repeats, {});
    P.Writes = declareAll(S.Writes, Role::Output, false);
    if (P.Writes.empty())
      return;
    for (auto [Before, First] : Repeated)
      Programs.noteRepeatedRead(Arch.Processes.size(), Before, First);
    addUnnamedProcess(Arch, std::move(P));
  }

  std::vector<SignalId> declareAll(ArrayRef<Item> Items, Role As, bool Fixed) {
    std::vector<SignalId> Declared;
    DenseMap<SignalId, unsigned> PlaceOf;
    Eval.forEachSignal(Items, [&](const Expr &E, ArrayRef<int64_t> Index) {
      SignalId Id = Signals.lookup(E, Index);
      if (Id == NoIndex) {
        Id = Signals.declare(
            E, Index,
            As == Role::Output ? SignalKind::Output : SignalKind::Input, Fixed);
        FirstRole.resize(Arch.Signals.size(), As);
      } else if (As == Role::Output || FirstRole[Id] == Role::Output) {
        return reportConflict(E, Id, As);
      } else if (As == Role::Input) {
        Signals.redeclare(E, Id, Fixed);
      }
      if (Id == NoIndex ||
          !Work.spend(2 * Budget::Step * Arch.bitsOf(Id).size(), E.Range))
        return;
      if (auto [First, IsNew] = PlaceOf.try_emplace(Id, Declared.size()); IsNew)
        llvm::append_range(Declared, Arch.bitsOf(Id));
      else
        Repeats.emplace_back(Declared.size(), First->second);
    });
    return Declared;
  }

  void reportConflict(const Expr &E, SignalId Id, Role As) {
    if (!Eval.isFirstErrorAt(E))
      return;
    StringRef Name = Arch.nameOf(Id);
    SourceRange Output = E.Range, Other = Arch.Signals[Id].Range;
    if (FirstRole[Id] == Role::Output)
      std::swap(Output, Other);
    switch (FirstRole[Id] == Role::Output ? As : FirstRole[Id]) {
    case Role::Output:
      Diags.error(Other, "output '" + Name + "' is chosen twice");
      break;
    case Role::Input:
      Diags.error(Other, "'" + Name + "' is both an input and an output");
      break;
    case Role::Scope:
      Diags.error(Other, "output '" + Name +
                             "' cannot be in a scope; put a new name c there "
                             "and wire it: G (c = " +
                             Name + ") -> ...");
      break;
    }
    Diags.note(Output, "'" + Name + "' is declared as an output here");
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

  SignalTable Signals;
  Symmetry Programs;
  Expander Formulas;
  /// By signal: how it was first declared.
  std::vector<Role> FirstRole;
  /// Of the list in hand, as Symmetry::noteRepeatedRead() takes them.
  std::vector<std::pair<unsigned, unsigned>> Repeats;
};

} // namespace

void lowerFormulaForm(const Lowering &L) {
  FormulaForm Form(L);
  Form.declare();
  // With a declaration missing, each use of it would be a further error.
  if (!L.Diags.hasErrors())
    Form.addScenarios();
}

} // namespace unrealc::cle
