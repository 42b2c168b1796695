//===- Validation.cpp - Whether the environment may make these choices ----===//

#include "Validation.h"

#include "unrealc/Support/Limits.h"

namespace unrealc::checker {

/// Enough to settle a formula that names the furthest offset.
constexpr unsigned MaxCheckedDepth = limits::LookAhead + 1;

bool FaultHistory::extend(const Fault &F, bool IsHigh) {
  bool HadRisen = std::exchange(HasRisen, HasRisen || IsHigh);
  InARow = IsHigh && F.Bound != 0 ? InARow + 1 : 0;
  switch (F.Lasts) {
  case Duration::Permanent:
    return IsHigh || !HadRisen;
  case Duration::Intermittent: // It can still recover after any prefix.
    return true;
  case Duration::Bursts:
    return InARow <= F.Bound;
  case Duration::Transient:
    return InARow <= F.Bound && (InARow != 1 || !HadRisen);
  }
  llvm_unreachable("unknown duration");
}

static Error validateFault(const Architecture &Arch, const Run &R, SignalId Id,
                           const Counterexample &Proof) {
  const std::string &Name = Arch.Signals[Id].Name;
  const std::vector<Choice> &Steps = R.Choices.at(Id);
  if (llvm::all_of(Steps, std::mem_fn(&Choice::isLow)))
    return Error::success();
  if (!llvm::all_of(Steps, std::mem_fn(&Choice::isConstant)))
    return makeError("'" + Name + "' is a fault, so it cannot be a copy");
  const Scenario &S = Arch.Scenarios[R.Scenario];
  const Fault *F = S.faultOn(Id);
  if (!F)
    return makeError("'" + Name + "' cannot rise in scenario '" + S.Name + "'");
  FaultHistory History;
  for (unsigned Step = 0; Step < Proof.Depth && !Proof.isInfinite(); ++Step)
    if (!History.extend(*F, R.choice(Id, Step).isHigh()))
      return makeError("'" + Name + "' breaks its duration, " +
                       durationSpelling(*F) + ", at step " + Twine(Step));
  return Error::success();
}

static Error validateCopies(const Architecture &Arch,
                            const Counterexample &Proof, StringRef Name,
                            ArrayRef<Choice> Steps) {
  for (const Choice &C : Steps) {
    if (C.isConstant())
      continue;
    if (C.Signal >= Arch.Signals.size())
      return makeError("'" + Name + "' copies a signal that does not exist");
    if (C.Run >= Proof.Runs.size())
      return makeError("'" + Name + "' copies from run " +
                       Twine(uint64_t{C.Run} + 1) + ", which does not exist");
  }
  return Error::success();
}

static Error validateRun(const Architecture &Arch, const Counterexample &Proof,
                         const Run &R) {
  if (R.Scenario >= Arch.Scenarios.size())
    return makeError("its scenario does not exist");
  for (const auto &[Id, Steps] : R.Choices) {
    if (Id >= Arch.Signals.size())
      return makeError("it chooses a signal that does not exist");
    const Signal &S = Arch.Signals[Id];
    if (S.Kind == SignalKind::Output)
      return makeError("'" + S.Name +
                       "' is an output, which only the system chooses");
    if (Error Failure = S.Kind == SignalKind::Control
                            ? validateFault(Arch, R, Id, Proof)
                            : validateCopies(Arch, Proof, S.Name, Steps))
      return Failure;
  }
  return Error::success();
}

static Error validateTransition(const Architecture &Arch,
                                const Counterexample &Proof,
                                const Transition &T) {
  if (T.Next >= Proof.Depth)
    return makeError("a transition leads to state " + Twine(T.Next) +
                     ", which does not exist");
  for (const GuardLiteral &L : T.Guard) {
    if (L.Signal >= Arch.Signals.size())
      return makeError("a guard reads a signal that does not exist");
    if (L.Run >= Proof.Runs.size())
      return makeError("a guard reads run " + Twine(uint64_t{L.Run} + 1) +
                       ", which does not exist");
  }
  return Error::success();
}

static Error validateMachine(const Architecture &Arch,
                             const Counterexample &Proof) {
  if (Proof.Transitions.size() != Proof.Depth)
    return makeError("each state needs one list of transitions");
  for (unsigned State = 0; State < Proof.Depth; ++State)
    for (const Transition &T : Proof.Transitions[State])
      if (Error Failure = validateTransition(Arch, Proof, T))
        return makeError("state " + Twine(State) + ": " +
                         toString(std::move(Failure)));
  return Error::success();
}

Error validate(const Architecture &Arch, const Counterexample &Proof) {
  if (Arch.Partitioned)
    return makeError("runs cannot refer to a partitioned architecture");
  if (Proof.Depth > MaxCheckedDepth)
    return makeError("the depth is above " + Twine(MaxCheckedDepth));
  if (Proof.Runs.empty())
    return makeError("there are no runs");
  for (size_t I = 0; I < Proof.Runs.size(); ++I)
    if (Error Failure = validateRun(Arch, Proof, Proof.Runs[I]))
      return makeError("run " + Twine(I + 1) + ": " +
                       toString(std::move(Failure)));
  return Proof.isInfinite() ? validateMachine(Arch, Proof) : Error::success();
}

} // namespace unrealc::checker
