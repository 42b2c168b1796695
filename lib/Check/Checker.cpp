//===- Checker.cpp - Accepting or refusing a counterexample ---------------===//

#include "unrealc/Check/Checker.h"

#include "Infinite/CheckMachine.h"
#include "Infinite/Compliance.h"
#include "Query.h"
#include "Strategy/CheckStrategy.h"
#include "Validation.h"
#include "Violation.h"
#include "unrealc/Check/Induction.h"

namespace unrealc {

using namespace checker;

/// \p Owed, if given, has for each run what stands in for its scenario.
static CheckResult checkPrefix(const Architecture &Arch,
                               const Counterexample &Proof, Effort &Work,
                               raw_ostream *Dimacs,
                               ArrayRef<Scenario> Owed = {}) {
  checkCausality(Arch, Proof, Work);

  ClauseList Gates;
  Simulation Runs(Arch, Proof, Gates, Work);
  for (unsigned I = 0; I < Proof.Runs.size() && !Work.stopped(); ++I) {
    const Scenario &S =
        Owed.empty() ? Arch.Scenarios[Proof.Runs[I].Scenario] : Owed[I];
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

/// BDDs cannot hold many runs. But where a lasso meets fairness and assumptions
/// by itself, it is enough that no system survives its first lap.
static CheckResult checkInfinite(const Architecture &Arch,
                                 const Counterexample &Proof, Effort &Work) {
  constexpr size_t FewRuns = 4;
  if (Proof.Runs.size() > FewRuns && isLasso(Proof)) {
    Effort Lap(Work, Effort::Room);
    std::vector<Scenario> Owed;
    for (unsigned I = 0; I < Proof.Runs.size() && Lap.hold(Arch.Signals.size());
         ++I)
      Owed.push_back(leftToSettle(Arch, Proof, I, Lap));
    if (!Lap.stopped() &&
        checkPrefix(Arch, {Proof.Depth, Proof.Runs}, Lap, nullptr, Owed)
                .Outcome == Validity::Valid &&
        !Lap.stopped())
      return {Validity::Valid, ""};
  }
  return checkMachine(Arch, Proof, Work);
}

CheckResult check(const Architecture &Arch, const Counterexample &Proof,
                  Effort Allowed, raw_ostream *Dimacs) {
  if (Proof.Play)
    return unlessStopped(checkStrategy(Arch, Proof, Allowed), Allowed);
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
    Result = Proof.isInfinite() ? checkInfinite(Arch, Proof, Work)
                                : checkPrefix(Arch, Proof, Work, Dimacs);
  return unlessStopped(std::move(Result), Work);
}

std::string checker::whyStopped(const Effort &Work, StringRef IfTooLarge) {
  const auto &[Why, Detail] = *Work.stopped();
  return Why == Effort::OutOfTime  ? "time ran out before the check ended"
         : Why == Effort::TooLarge ? IfTooLarge.str()
                                   : Detail;
}

CheckResult checker::unlessStopped(CheckResult Result, const Effort &Work) {
  if (!Work.stopped())
    return Result;
  return {Work.stopped()->Why == Effort::BadInput ? Validity::Invalid
                                                  : Validity::Undecided,
          whyStopped(Work, "the runs are too large to check")};
}

} // namespace unrealc
