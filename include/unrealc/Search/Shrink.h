//===- Shrink.h - Making a counterexample readable --------------*- C++ -*-===//

#ifndef UNREALC_SEARCH_SHRINK_H
#define UNREALC_SEARCH_SHRINK_H

#include "unrealc/Search/Search.h"

namespace unrealc {

/// A finite counterexample with, as far as \p Ticks of work find them: the
/// least depth, the fewest runs, the fewest faults, lies and high inputs, and
/// lies that copy what the sender says on another run. Runs that some process
/// cannot tell apart become neighbours. Like \p Found, the result is only a
/// claim.
Counterexample shrink(const Architecture &Arch, const SearchResult &Found,
                      uint64_t Ticks, const Deadline &Limit);

/// The same for an infinite counterexample. The checker accepts each change.
Counterexample shrinkMachine(const Architecture &Arch, Counterexample Proof,
                             Effort Work);

} // namespace unrealc

#endif // UNREALC_SEARCH_SHRINK_H
