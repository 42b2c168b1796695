//===- Validation.cpp - Whether the environment may make these choices ----===//

#include "Validation.h"
#include "Controls.h"

#include "unrealc/Support/Limits.h"

namespace unrealc::checker {

/// Enough to settle a formula that names the furthest offset.
constexpr unsigned MaxCheckedDepth = limits::LookAhead + 1;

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

/// Fails unless the word of \p Id has a value of its type at \p Moment.
static Error validateWord(const Architecture &Arch, const Run &R, SignalId Id,
                          unsigned Moment) {
  const ValueType &Type = Arch.typeOf(Id);
  auto Refuse = [&](const Twine &Flaw) {
    return makeError("'" + Arch.nameOf(Id) + "' " + Flaw);
  };
  Choice Own = R.choice(Id, Moment);
  if (!Own.isConstant() &&
      Arch.Signals[Own.Signal].Type != Arch.Signals[Id].Type)
    return Refuse("is of type " + Type.spelling() + ", but copies '" +
                  Arch.nameOf(Own.Signal) + "' of type " +
                  Arch.typeOf(Own.Signal).spelling());
  if (Type.What == ValueType::Bool)
    return Error::success();
  for (SignalId Bit : Arch.bitsOf(Id)) {
    Choice C = R.choice(Bit, Moment);
    if (Own.isConstant()
            ? !C.isConstant()
            : C != Choice::copy(Arch.wordOf(Own.Signal) + Arch.Signals[Bit].Bit,
                                Own.Run, Own.Delay))
      return Refuse("must be a constant or a plain copy as a whole");
  }
  if (R.code(Arch, Id, Moment) >= Type.Count)
    return Refuse("takes a value outside " + Type.spelling());
  return Error::success();
}

static bool isHeld(ArrayRef<Choice> Steps, unsigned Depth) {
  return llvm::all_of(Steps, std::mem_fn(&Choice::isLow)) ||
         (Steps.size() >= Depth &&
          llvm::all_of(Steps, std::mem_fn(&Choice::isHigh)));
}

static Error validateRun(const Architecture &Arch, const Counterexample &Proof,
                         const Run &R, Effort &Work) {
  if (R.Scenario >= Arch.Scenarios.size())
    return makeError("its scenario does not exist");
  for (const auto &[Id, Steps] : R.Choices) {
    if (Id >= Arch.Signals.size())
      return makeError("it chooses a signal that does not exist");
    const Signal &S = Arch.Signals[Id];
    if (S.Kind == SignalKind::Output)
      return makeError("'" + S.Name +
                       "' is an output, which only the system chooses");
    if (Error Failure = validateCopies(Arch, Proof, S.Name, Steps))
      return Failure;
    if (S.Fixed && !isHeld(Steps, Proof.Depth))
      return makeError("'" + Arch.nameOf(Id) +
                       "' is fixed, so it cannot change");
    for (unsigned Moment = 0; Moment < Steps.size(); ++Moment)
      if (Error Failure = validateWord(Arch, R, Id, Moment))
        return Failure;
  }
  return validateControls(Arch, Proof, R, Work);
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
    if (Arch.isMessage(L.Signal))
      return makeError("a guard reads the message '" + Arch.nameOf(L.Signal) +
                       "'");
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

Error validate(const Architecture &Arch, const Counterexample &Proof,
               Effort &Work) {
  if (Arch.Partitioned)
    return makeError("runs cannot refer to a partitioned architecture");
  if (Proof.Depth > MaxCheckedDepth)
    return makeError("the depth is above " + Twine(MaxCheckedDepth));
  if (Proof.Runs.empty())
    return makeError("there are no runs");
  if (Proof.isInfinite())
    if (Error Failure = validateMachine(Arch, Proof))
      return Failure;
  for (size_t I = 0; I < Proof.Runs.size(); ++I)
    if (Error Failure = validateRun(Arch, Proof, Proof.Runs[I], Work))
      return makeError("run " + Twine(I + 1) + ": " +
                       toString(std::move(Failure)));
  return Error::success();
}

} // namespace unrealc::checker
