//===- Shrink.h - Making a counterexample readable --------------*- C++ -*-===//

#ifndef UNREALC_ENGINES_SHRINK_H
#define UNREALC_ENGINES_SHRINK_H

#include "unrealc/Check/Checker.h"

namespace unrealc {

/// A finite counterexample with, as far as \p Ticks of work find them: the
/// fewest runs, the fewest faults, lies and high inputs, and lies that copy
/// what the sender says on another run. Runs that some process cannot tell
/// apart become neighbours. Like \p Found, the result is only a claim.
FiniteRuns shrink(const Architecture &Arch, const FiniteRuns &Found,
                  uint64_t Ticks, const Deadline &Limit);

/// The same for \p Found, which is infinite runs. The checker accepts each
/// change.
Checked<Proof> shrinkMachine(const Architecture &Arch, Checked<Proof> Found,
                             Effort Work);

} // namespace unrealc

#endif // UNREALC_ENGINES_SHRINK_H
