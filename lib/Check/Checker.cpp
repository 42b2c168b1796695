//===- Checker.cpp - Accepting or refusing a counterexample ---------------===//

#include "unrealc/Check/Checker.h"

#include "Infinite/CheckMachine.h"
#include "Query.h"
#include "Validation.h"
#include "Violation.h"

namespace unrealc {

using namespace checker;

CheckResult check(const Architecture &Arch, const Counterexample &Proof,
                  const CheckOptions &Options) {
  if (Error Failure = validate(Arch, Proof))
    return {Validity::Invalid, toString(std::move(Failure))};
  if (Proof.isInfinite())
    return checkMachine(Arch, Proof, Options);
  Effort Work(Options.Limit);
  checkCausality(Arch, Proof, Work);

  ClauseList Gates;
  Simulation Runs(Arch, Proof, Gates, Work);
  for (unsigned I = 0; I < Proof.Runs.size() && !Work.stopped(); ++I) {
    const Scenario &S = Arch.Scenarios[Proof.Runs[I].Scenario];
    auto Values = [&](SignalId Id, unsigned Step, bool Value) {
      if (Step < Proof.Depth)
        return (Value ? 1 : -1) * Runs.value(I, Id, Step);
      bool NeverRises =
          Arch.Signals[Id].Kind == SignalKind::Control && !S.faultOn(Id);
      return NeverRises && !Value ? High : Low;
    };
    Gates.require(-settledViolation(S, Proof.Depth, Values, Gates, Work));
  }
  if (const std::optional<CheckResult> &Early = Work.stopped())
    return *Early;

  CheckResult Result = refuteAllSystems(Arch, Runs, Gates, Work);
  if (Options.Dimacs && Result.Outcome != Validity::Undecided)
    Gates.writeDimacs(*Options.Dimacs);
  return Result;
}

} // namespace unrealc
