//===- Compliance.cpp - What a lasso meets by itself ----------------------===//

#include "../Controls.h"
#include "Checks.h"
#include "unrealc/Check/ClosedLoop.h"
#include "unrealc/IR/Walk.h"
#include "unrealc/Ltl/FindLasso.h"

namespace unrealc::checker {

bool isLasso(const Counterexample &Proof) {
  for (unsigned State = 0; State < Proof.Depth; ++State)
    if (ArrayRef<Transition> Out = Proof.Transitions[State];
        Out.size() != 1 || !Out[0].Guard.empty() ||
        (State + 1 < Proof.Depth && Out[0].Next != State + 1))
      return false;
  return true;
}

Scenario leftToSettle(const Architecture &Arch, const Counterexample &Proof,
                      unsigned Index, Effort &Work) {
  size_t Signals = Arch.Signals.size();
  ltl::Lasso Word{{Proof.Depth, llvm::BitVector(Signals)},
                  Proof.Transitions.back()[0].Next};
  // Whether Id is a constant at every step; if so, Word has it from now on.
  auto Load = [&](SignalId Id) {
    if (Arch.Signals[Id].Kind == SignalKind::Output)
      return false;
    for (unsigned Step = 0; Step < Proof.Depth; ++Step) {
      Choice Value = originAt(Arch, Proof, Index, Id, Step);
      if (!Value.isConstant())
        return false;
      Word.Steps[Step][Id] = Value.isHigh();
    }
    return true;
  };
  Context Ctx;
  BottomUp<llvm::BitVector> Steps;
  auto IsMet = [&](Formula Root) {
    return llvm::all_of(variablesOf(Root), Load) &&
           Steps(Root, [&](Formula F, ArrayRef<llvm::BitVector> Operands) {
             Work.spend(8 + Proof.Depth);
             return ltl::stepsWhere(F, Operands, Word);
           }).test(0);
  };
  Scenario Left = Arch.Scenarios[Proof.Runs[Index].Scenario];
  llvm::erase_if(Left.Assumptions,
                 [&](const Requirement &R) { return IsMet(R.Condition); });
  if (!llvm::all_of(Left.Faults,
                    [&](const Fault &F) { return IsMet(fairness(Ctx, F)); }))
    Left.Guarantees.clear();
  return Left;
}

bool playsToViolation(const Architecture &Arch, const Counterexample &Proof,
                      Effort &Work) {
  const Run &R = Proof.Runs[0];
  ClosedLoop Loop(Arch, R.Scenario, Work);
  ltl::Lasso Free{{Proof.Depth, llvm::BitVector(Loop.Updates.size())},
                  Proof.Transitions.back()[0].Next};
  for (const auto &[Id, Pick] : Loop.Picks)
    for (unsigned Step = 0; Step < Proof.Depth; ++Step) {
      if (!R.choice(Id, Step).isConstant())
        return false;
      Free.Steps[Step][Pick.var()] = R.choice(Id, Step).isHigh();
    }
  ltl::Lasso Whole = ltl::replay(Loop, std::move(Free), Work);
  Formula Goal = Loop.Ctx.all({Loop.Ctx.always(Loop.Legal), Loop.Fair,
                               Loop.violation(Arch.Scenarios[R.Scenario])});
  return !Work.stopped() &&
         BottomUp<llvm::BitVector>()(
             Goal,
             [&](Formula F, ArrayRef<llvm::BitVector> Operands) {
               return ltl::stepsWhere(F, Operands, Whole);
             })
             .test(0);
}

} // namespace unrealc::checker
