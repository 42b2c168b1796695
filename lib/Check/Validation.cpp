//===- Validation.cpp - Whether the environment may make these choices ----===//

#include "Validation.h"

#include "unrealc/Support/Limits.h"

namespace unrealc::checker {

/// Enough to settle a formula that names the furthest offset.
constexpr unsigned MaxCheckedDepth = limits::LookAhead + 1;

/// The first step at which the fault's signal does what its duration forbids.
static std::optional<unsigned> breachOf(const Fault &F, const Run &R,
                                        unsigned Depth) {
  bool HasRisen = false;
  unsigned InARow = 0;
  for (unsigned Step = 0; Step < Depth; ++Step) {
    bool IsHigh = R.choice(F.Signal, Step).isHigh();
    InARow = IsHigh ? InARow + 1 : 0;
    bool IsLegal = false;
    switch (F.Lasts) {
    case Duration::Permanent:
      IsLegal = IsHigh || !HasRisen;
      break;
    case Duration::Intermittent: // It can still recover after any prefix.
      IsLegal = true;
      break;
    case Duration::Bursts:
      IsLegal = InARow <= F.Bound;
      break;
    case Duration::Transient:
      IsLegal = InARow <= F.Bound && (InARow != 1 || !HasRisen);
      break;
    }
    if (!IsLegal)
      return Step;
    HasRisen |= IsHigh;
  }
  return std::nullopt;
}

static Error validateFault(const Architecture &Arch, const Run &R, SignalId Id,
                           unsigned Depth) {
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
  if (std::optional<unsigned> Step = breachOf(*F, R, Depth))
    return makeError("'" + Name + "' breaks its duration, " +
                     durationSpelling(*F) + ", at step " + Twine(*Step));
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
    if (Error Failure = S.Kind == SignalKind::Fault
                            ? validateFault(Arch, R, Id, Proof.Depth)
                            : validateCopies(Arch, Proof, S.Name, Steps))
      return Failure;
  }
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
  return Error::success();
}

} // namespace unrealc::checker
