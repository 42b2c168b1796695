//===- Trials.cpp - Questions about a specification, on a budget ----------===//

#include "Trials.h"

#include "unrealc/Check/Checker.h"
#include "unrealc/IR/Walk.h"
#include "unrealc/Search/Search.h"

namespace unrealc {

/// The ticks that it takes to set up a solver, and to encode one value.
constexpr uint64_t SetUpTicks = 5'000, ValueTicks = 10;

/// The values in one step of one run.
static uint64_t widthOf(const Architecture &Arch) {
  return Arch.Signals.size() + postOrder(Arch.requirements()).size();
}

bool Trials::pay(uint64_t Ticks) {
  Left -= std::min(Left, Ticks);
  return !isSpent();
}

Outcome Trials::replay(const Architecture &Arch, const Counterexample &Proof) {
  // The checker counts no ticks, so it is charged by the size of its query.
  if (isSpent() || !pay(SetUpTicks + ValueTicks * widthOf(Arch) * Proof.Depth *
                                         Proof.Runs.size()))
    return Outcome::Unknown;
  Validity Found = check(Arch, Proof, {&Limit}).Outcome;
  if (Found == Validity::Undecided)
    return Outcome::Unknown;
  return Found == Validity::Valid ? Outcome::Refuted : Outcome::Survived;
}

Outcome Trials::search(const Architecture &Arch, unsigned Depth) {
  if (isSpent() || !pay(SetUpTicks + ValueTicks * widthOf(Arch) * Depth))
    return Outcome::Unknown;
  SearchOptions Options;
  Options.MinDepth = Depth;
  Options.MaxDepth = Depth;
  Options.MaxTicks = Left;
  SearchResult Found = unrealc::search(Arch, Options, Limit);
  pay(Found.Ticks);
  if (Found.End == SearchEnd::Refuted)
    return Outcome::Refuted;
  bool IsClear = Found.End == SearchEnd::Realizable ||
                 Found.End == SearchEnd::NoPrefixHelps ||
                 Found.ClearDepth >= Depth;
  return IsClear ? Outcome::Survived : Outcome::Unknown;
}

} // namespace unrealc
