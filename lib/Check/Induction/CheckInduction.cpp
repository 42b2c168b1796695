//===- CheckInduction.cpp - The check of an induction on a moment ---------===//
// docs/internals/checker.md has the argument for soundness.

#include "unrealc/Check/Induction.h"

#include "../Infinite/Checks.h"
#include "../Validation.h"
#include "unrealc/IR/Walk.h"
#include "unrealc/Support/Limits.h"

namespace unrealc {

using namespace checker;

/// Whether \p Root has no F and no U once its negations are pushed inwards.
static bool waitsForNothing(Formula Root) {
  llvm::DenseSet<std::pair<Formula, unsigned>> Seen;
  SmallVector<std::pair<Formula, bool>> Open{{Root, false}};
  while (!Open.empty()) {
    auto [F, Negated] = Open.pop_back_val();
    if (!Seen.insert({F, Negated}).second)
      continue;
    if (Negated ? F.is(Op::Always) || F.is(Op::WeakUntil) || F.is(Op::Release)
                : F.is(Op::Eventually) || F.is(Op::Until))
      return false;
    for (unsigned I = 0; I < F.operands().size(); ++I) {
      bool Flips = F.is(Op::Not) || (F.is(Op::Implies) && I == 0);
      Open.emplace_back(F[I], Negated != Flips);
      if (F.is(Op::Iff))
        Open.emplace_back(F[I], !Negated);
    }
  }
  return true;
}

static Error validateInvariant(const Architecture &Arch, Formula Invariant) {
  if (!Invariant)
    return makeError("there is no invariant");
  for (Formula F : postOrder(Invariant)) {
    if (F.is(Op::Previous))
      return makeError("the invariant looks back");
    if (F.is(Op::Var) &&
        (F.var() >= Arch.Signals.size() || Arch.isMessage(F.var())))
      return makeError("the invariant may name only signals that are no "
                       "messages");
  }
  if (!waitsForNothing(Invariant))
    return makeError("the invariant is not safe: with negations pushed "
                     "inwards, it has an F or a U");
  return Error::success();
}

static Error validateForm(const Architecture &Arch, const Induction &Proof,
                          Induction::Part Which) {

  // A copy could make R(k) one run in one check, and another in the next.
  for (const auto &Entry : Proof.Switching.Choices)
    if (!llvm::all_of(Entry.second, std::mem_fn(&Choice::isConstant)))
      return makeError("the choices of R must be constants");
  unsigned States = Proof.Helpers[Which].Depth;
  unsigned Least = Which == Induction::Step ? 3 : 1;
  if (States < Least || States > limits::LookAhead)
    return makeError("the " + Induction::nameOf(Which) + " needs from " +
                     Twine(Least) + " to " + Twine(limits::LookAhead) +
                     " states");
  return validateInvariant(Arch, Proof.Invariant);
}

/// Lets state 0 of \p Runs last until a new process, which nobody hears, raises
/// its output. The check ranges over all systems, and so over all moments.
static Architecture withMoment(Architecture Arch, Counterexample &Runs) {
  SignalId Now = Arch.addSignal("the moment", SignalKind::Output);
  Arch.Signals[Now].Writer = Arch.Processes.size();
  Arch.Processes.emplace_back().Writes = {Now};
  Runs.Transitions[0] = {{{{Now, 0, false}}, 0}, {{{Now, 0, true}}, 1}};
  return Arch;
}

/// Whether no system survives \p Runs and meets \p Claims. If \p Waits, state 0
/// lasts any number of steps from 1 on.
static CheckResult refute(const Architecture &Arch, Counterexample Runs,
                          ArrayRef<RunClaim> Claims, bool Waits, Effort &Work) {
  // First as they are, so that no run can name the new output.
  if (Error Failure = validate(Arch, Runs, Work))
    return {Validity::Invalid, toString(std::move(Failure))};
  if (Work.stopped())
    return {};
  if (!Waits)
    return checkMachine(Arch, Runs, Work, Claims);
  Architecture Timed = withMoment(Arch, Runs);
  if (Error Failure = validate(Timed, Runs, Work))
    return {Validity::Invalid, toString(std::move(Failure))};
  return Work.stopped() ? CheckResult()
                        : checkMachine(Timed, Runs, Work, Claims);
}

CheckResult refuteClaims(const Architecture &Arch, const Induction &Proof,
                         Induction::Part Which, ArrayRef<RunClaim> Claims,
                         Effort Allowed) {
  if (Error Failure = validateForm(Arch, Proof, Which))
    return {Validity::Invalid, toString(std::move(Failure))};
  auto Refute = [&](unsigned Moment, unsigned Steps, StringRef Place) {
    CheckResult Result =
        unlessStopped(refute(Arch, Proof.runsOf(Which, Moment, Steps), Claims,
                             Moment != 0, Allowed),
                      Allowed);
    if (Result.Survivor)
      Result.Reason = "some system survives the runs";
    if (Result.Outcome == Validity::Invalid)
      Result.Reason = Place.str() + ": " + Result.Reason;
    return Result;
  };
  unsigned States = Proof.Helpers[Which].Depth;
  if (Which != Induction::Step)
    return Refute(0, States, Induction::nameOf(Which));
  CheckResult First = Refute(0, States - 1, "step, for k = 0");
  return First.Outcome == Validity::Valid
             ? Refute(1, States, "step, for some k above 0")
             : First;
}

CheckResult checkPart(const Architecture &Arch, const Induction &Proof,
                      Induction::Part Which, Effort Allowed) {
  Formula P = Proof.Invariant;
  SmallVector<RunClaim, 2> Claims{{0, P, Which != Induction::Base}};
  if (Which == Induction::Step)
    Claims.push_back({1, P, false});
  constexpr StringRef Deeds[] = {
      " and breaks the invariant on R(0)",
      " and meets the invariant on R(k), but not on R(k+1)",
      " and meets the invariant on R(infinity)"};
  CheckResult Result = refuteClaims(Arch, Proof, Which, Claims,
                                    Effort(Allowed, Effort::Endless));
  return {Result.Outcome,
          Result.Reason + (Result.Survivor ? Deeds[Which].str() : "")};
}

} // namespace unrealc
