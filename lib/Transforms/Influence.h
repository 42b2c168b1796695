//===- Influence.h - Which signals can reach which --------------*- C++ -*-===//
// Both functions take a partitioned architecture, and give ascending lists.

#ifndef UNREALC_LIB_TRANSFORMS_INFLUENCE_H
#define UNREALC_LIB_TRANSFORMS_INFLUENCE_H

#include "unrealc/IR/Architecture.h"

namespace unrealc {

/// By process: the inputs and selectors that can reach it.
std::vector<std::vector<SignalId>> choicesThatReach(const Architecture &Arch);

/// \p Roots and every signal that can reach one. It has a position of all
/// symmetric processes, or of none.
std::vector<SignalId> coneOf(const Architecture &Arch,
                             ArrayRef<SignalId> Roots);

} // namespace unrealc

#endif // UNREALC_LIB_TRANSFORMS_INFLUENCE_H
