//===- Trace.cpp - One run of a given protocol ----------------------------===//

#include "unrealc/IR/Trace.h"
#include "unrealc/IR/Delivery.h"

namespace unrealc {

unsigned Trace::code(const Architecture &Arch, SignalId Word,
                     unsigned Step) const {
  unsigned Code = 0;
  for (SignalId Bit : Arch.bitsOf(Word))
    Code |= unsigned{Steps[Step][Bit]} << Arch.Signals[Bit].Bit;
  return Code;
}

void Trace::foldLoop() {
  for (; LoopStart > 0U && Steps[*LoopStart - 1] == Steps.back(); --*LoopStart)
    Steps.pop_back();
}

Counterexample Trace::choices(const Architecture &Arch) const {
  Counterexample Proof{static_cast<unsigned>(Steps.size()), {{Scenario, {}}}};
  Run &R = Proof.Runs[0];
  for (unsigned Step = 0; Step < Steps.size(); ++Step) {
    // Control bits decide which links are free, so they go first.
    for (SignalId Id : Steps[Step].set_bits())
      if (Arch.Signals[Id].Kind == SignalKind::Control)
        R.choose(Id, Step, Choice::constant(true));
    for (SignalId Id : Steps[Step].set_bits())
      if (Arch.Signals[Id].Kind != SignalKind::Output &&
          isChosen(Arch, R, Id, Step))
        R.choose(Id, Step, Choice::constant(true));
    if (LoopStart)
      Proof.Transitions.push_back(
          {{{}, Step + 1 < Steps.size() ? Step + 1 : *LoopStart}});
  }
  return Proof;
}

} // namespace unrealc
