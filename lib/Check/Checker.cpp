//===- Checker.cpp - Accepting or refusing a counterexample ---------------===//

#include "unrealc/Check/Checker.h"

#include "Infinite/Checks.h"
#include "Query.h"
#include "Strategy/CheckStrategy.h"
#include "Validation.h"
#include "Violation.h"
#include "unrealc/Check/Induction.h"

namespace unrealc {

using namespace checker;

/// \p Owed, if given, has for each run what stands in for its scenario.
static CheckResult checkPrefix(const Architecture &Arch,
                               const Counterexample &Proof, Effort &Solving,
                               CheckOptions Options,
                               ArrayRef<Scenario> Owed = {}) {
  // All work before the solver starts takes memory.
  Effort Work(Solving, Effort::Room);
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
    return unlessStopped({}, Work);
  CheckResult Result = unlessStopped(
      refuteAllSystems(Arch, Runs, Gates, Solving, Options.AuditTicks),
      Solving);
  if (Options.Dimacs && Result.Outcome != Validity::Undecided)
    Gates.writeDimacs(*Options.Dimacs);
  return Result;
}

/// BDDs cannot hold many runs. But where a lasso meets fairness and assumptions
/// by itself, it is enough that no system survives its first lap.
static CheckResult checkInfinite(const Architecture &Arch,
                                 const Counterexample &Proof, Effort &Work,
                                 uint64_t AuditTicks) {
  if (Effort Playing(Work, Effort::Room);
      Proof.Runs.size() == 1 && isLasso(Proof) && Arch.isClosed() &&
      !Arch.hasMessages() && playsToViolation(Arch, Proof, Playing))
    return {Validity::Valid, ""};
  constexpr size_t FewRuns = 4;
  if (Proof.Runs.size() > FewRuns && isLasso(Proof)) {
    Effort Lap(Work, Effort::Room);
    std::vector<Scenario> Owed;
    for (unsigned I = 0; I < Proof.Runs.size() && Lap.hold(Arch.Signals.size());
         ++I)
      Owed.push_back(leftToSettle(Arch, Proof, I, Lap));
    if (!Lap.stopped() &&
        checkPrefix(Arch, {Proof.Depth, Proof.Runs}, Lap, {AuditTicks}, Owed)
                .Outcome == Validity::Valid &&
        !Lap.stopped())
      return {Validity::Valid, ""};
  }
  return checkMachine(Arch, Proof, Work);
}

static CheckResult checkRuns(const Architecture &Arch,
                             const Counterexample &Runs, bool IsInfinite,
                             Effort &Work, CheckOptions Options) {
  if (Runs.isInfinite() != IsInfinite)
    return {Validity::Invalid,
            "infinite runs have transitions, and no others do"};
  if (Error Failure = validate(Arch, Runs, Work))
    return {Validity::Invalid, toString(std::move(Failure))};
  if (Work.stopped())
    return {};
  return IsInfinite ? checkInfinite(Arch, Runs, Work, Options.AuditTicks)
                    : checkPrefix(Arch, Runs, Work, Options);
}

static CheckResult checkInduction(const Architecture &Arch,
                                  const Induction &Claim, Effort &Work) {
  for (Induction::Part Which : Induction::Parts)
    if (CheckResult Result =
            checkPart(Arch, Claim, Which, Effort(Work, Effort::Endless));
        Result.Outcome != Validity::Valid)
      return Result;
  return {Validity::Valid, ""};
}

CheckResult check(const Architecture &Arch, const Proof &Claim, Effort Work,
                  CheckOptions Options) {
  CheckResult Result = match(
      Claim,
      [&](const FiniteRuns &Runs) {
        return checkRuns(Arch, Runs, false, Work, Options);
      },
      [&](const InfiniteRuns &Runs) {
        return checkRuns(Arch, Runs, true, Work, Options);
      },
      [&](const Induction &Parts) { return checkInduction(Arch, Parts, Work); },
      [&](const Counterplay &Play) { return checkStrategy(Arch, Play, Work); });
  Result = unlessStopped(std::move(Result), Work);
  if (Result.Outcome == Validity::Valid)
    Result.Accepted = Checked<Proof>(Arch, Claim);
  return Result;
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
