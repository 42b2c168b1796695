//===- CheckMachine.cpp - The check of infinite runs ----------------------===//

#include "Checks.h"

#include "Product.h"

#include "../Durations.h"
#include "unrealc/IR/Walk.h"

namespace unrealc::checker {

static Behaviour behaviourOf(const Product &P, const ltl::Lasso &Model,
                             size_t Runs, size_t Signals) {
  Behaviour Result{Model.LoopStart, {}};
  Result.Steps.assign(Model.Steps.size(), {Runs, std::vector<bool>(Signals)});
  BottomUp<llvm::BitVector> Steps;
  for (unsigned Cell = 0; Cell < P.Values.size(); ++Cell) {
    llvm::BitVector High = Steps(
        P.Values[Cell], [&](Formula F, ArrayRef<llvm::BitVector> Operands) {
          return ltl::stepsWhere(F, Operands, Model);
        });
    for (unsigned Step : High.set_bits())
      Result.Steps[Step][Cell / Signals][Cell % Signals] = true;
  }
  return Result;
}

static std::string whySurvives(const Architecture &Arch,
                               const Counterexample &Proof,
                               const Behaviour &Survivor) {
  std::string Reason = "some system survives all the runs";
  auto Loop = llvm::drop_begin(Survivor.Steps, Survivor.LoopStart);
  for (unsigned I = 0; I < Proof.Runs.size(); ++I)
    for (const Fault &F : Arch.Scenarios[Proof.Runs[I].Scenario].Faults) {
      size_t High = llvm::count_if(
          Loop, [&](const auto &Step) { return Step[I][F.Signal]; });
      bool Stays = High == Survivor.Steps.size() - Survivor.LoopStart;
      if (Proof.Runs[I].admits(F) &&
          ((ruleOf(F).Fair == DurationRule::Recovers && Stays) ||
           (ruleOf(F).Fair == DurationRule::Ends && High > 0)))
        return Reason + "; run " + std::to_string(I + 1) + " keeps '" +
               Arch.Signals[F.Signal].Name + (Stays ? "' high" : "' rising") +
               " for ever, so it is unfair and " +
               (Proof.CountsUnfairRuns
                    ? "counts only if a prefix settles its violation"
                    : "refutes nothing");
    }
  return Reason;
}

CheckResult checkMachine(const Architecture &Arch, const Counterexample &Proof,
                         Effort &Work, ArrayRef<RunClaim> Claims) {
  Origins Traced = traceMachine(Arch, Proof, Work);
  Product P;
  if (!Work.stopped())
    buildProduct(Arch, Proof, Traced, P, Work);
  if (Work.stopped())
    return {};
  for (const RunClaim &C : Claims) {
    Formula OnRun = Substitution(P.Ctx, [&](SignalId Id) {
      return P.Values[C.Run * Arch.Signals.size() + Id];
    })(C.Condition);
    P.Survival = P.Ctx.all({P.Survival, C.Holds ? OnRun : P.Ctx.negate(OnRun)});
  }
  ltl::Satisfiability Answer =
      ltl::findLasso(P, P.Survival, P.Consistency, Work);
  if (std::holds_alternative<ltl::NoLasso>(Answer))
    return {Validity::Valid, ""};
  const auto *Model = std::get_if<ltl::Lasso>(&Answer);
  if (!Model || !Work.hold(uint64_t{Model->Steps.size()} *
                           (Proof.Runs.size() + P.Values.size() / 64)))
    return {};
  Behaviour Survivor =
      behaviourOf(P, *Model, Proof.Runs.size(), Arch.Signals.size());
  std::string Reason = whySurvives(Arch, Proof, Survivor);
  return {Validity::Invalid, std::move(Reason), std::move(Survivor)};
}

} // namespace unrealc::checker
