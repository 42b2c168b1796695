//===- Swaps.h - Guessed symmetries of a circuit ----------------*- C++ -*-===//

#ifndef UNREALC_LIB_ENGINES_IC3_SWAPS_H
#define UNREALC_LIB_ENGINES_IC3_SWAPS_H

#include "Circuit/StepClauses.h"

namespace unrealc::search {

/// By latch of the step: the one that it trades places with, or NoIndex.
using Swap = std::vector<unsigned>;

/// For each family of processes, the swaps of neighbours. They are guesses from
/// subscripts, so whatever is mapped by one must be checked again.
std::vector<Swap> guessSwaps(const Circuit &Loop, const StepClauses &Step);

} // namespace unrealc::search

#endif // UNREALC_LIB_ENGINES_IC3_SWAPS_H
