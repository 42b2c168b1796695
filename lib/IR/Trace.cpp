//===- Trace.cpp - One run of a given protocol ----------------------------===//

#include "unrealc/IR/Trace.h"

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

} // namespace unrealc
