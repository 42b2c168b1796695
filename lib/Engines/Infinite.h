//===- Infinite.h - What the engines for infinite runs share ----*- C++ -*-===//

#ifndef UNREALC_LIB_ENGINES_INFINITE_H
#define UNREALC_LIB_ENGINES_INFINITE_H

#include "Encoding/InfiniteViolations.h"
#include "unrealc/Engines/Engines.h"

namespace unrealc::search {

/// Work that the exact check may first spend on a candidate; it doubles as
/// needed.
constexpr uint64_t FirstCheckTicks = 20'000'000;

/// Attempts come in tiers, and each starts four times as late as the last.
inline double delayOfTier(unsigned Tier) {
  return Tier == 0 ? 0 : 500'000 << (2 * Tier);
}

} // namespace unrealc::search

#endif // UNREALC_LIB_ENGINES_INFINITE_H
