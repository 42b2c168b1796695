//===- Checker.cpp - Accepting or refusing a counterexample ---------------===//

#include "unrealc/Check/Checker.h"

#include "Infinite/CheckMachine.h"
#include "Query.h"
#include "Validation.h"
#include "Violation.h"
#include "unrealc/Check/Induction.h"

namespace unrealc {

using namespace checker;

static CheckResult checkPrefix(const Architecture &Arch,
                               const Counterexample &Proof, Effort &Work,
                               raw_ostream *Dimacs) {
  checkCausality(Arch, Proof, Work);

  ClauseList Gates;
  Simulation Runs(Arch, Proof, Gates, Work);
  for (unsigned I = 0; I < Proof.Runs.size() && !Work.stopped(); ++I) {
    const Scenario &S = Arch.Scenarios[Proof.Runs[I].Scenario];
    auto Values = [&](SignalId Id, unsigned Step, bool Value) {
      if (Step < Proof.Depth)
        return (Value ? 1 : -1) * Runs.value(I, Id, Step);
      bool NeverRises =
          Arch.Signals[Id].Kind == SignalKind::Control && !S.raises(Id);
      return NeverRises && !Value ? High : Low;
    };
    Gates.require(-settledViolation(S, Proof.Depth, Values, Gates, Work));
  }
  if (Work.stopped())
    return {};

  CheckResult Result = refuteAllSystems(Arch, Runs, Gates, Work);
  if (Dimacs && !Work.stopped() && Result.Outcome != Validity::Undecided)
    Gates.writeDimacs(*Dimacs);
  return Result;
}

CheckResult check(const Architecture &Arch, const Counterexample &Proof,
                  Effort Allowed, raw_ostream *Dimacs) {
  if (Proof.Inductive) {
    for (Induction::Part Which : Induction::Parts)
      if (CheckResult Result =
              checkPart(Arch, Proof, Which, Effort(Allowed, Effort::Endless));
          Result.Outcome != Validity::Valid)
        return Result;
    return {Validity::Valid, ""};
  }
  // All work on a prefix takes memory.
  Effort Work(Allowed, Proof.isInfinite() ? Effort::Endless : Effort::Room);
  if (Error Failure = validate(Arch, Proof, Work))
    return {Validity::Invalid, toString(std::move(Failure))};
  CheckResult Result;
  if (!Work.stopped())
    Result = Proof.isInfinite() ? checkMachine(Arch, Proof, Work)
                                : checkPrefix(Arch, Proof, Work, Dimacs);
  return unlessStopped(std::move(Result), Work);
}

CheckResult checker::unlessStopped(CheckResult Result, const Effort &Work) {
  if (!Work.stopped())
    return Result;
  auto [Why, Detail] = *Work.stopped();
  if (Why == Effort::OutOfTime)
    Detail = "time ran out before the check ended";
  if (Why == Effort::TooLarge)
    Detail = "the runs are too large to check";
  return {Why == Effort::BadInput ? Validity::Invalid : Validity::Undecided,
          Detail};
}

} // namespace unrealc
