//===- SimpleSystem.h - Look for a system of single gates -------*- C++ -*-===//

#ifndef UNREALC_LIB_EXPLAIN_BLAME_SIMPLESYSTEM_H
#define UNREALC_LIB_EXPLAIN_BLAME_SIMPLESYSTEM_H

#include "unrealc/IR/Architecture.h"
#include "unrealc/Search/SatProblem.h"

namespace unrealc {

/// Whether a system was found that survives every run of \p Depth steps, before
/// \p Work was over. Failing to find one proves nothing.
bool simpleSystemSurvives(const Architecture &Arch, unsigned Depth,
                          Effort Work);

} // namespace unrealc

#endif // UNREALC_LIB_EXPLAIN_BLAME_SIMPLESYSTEM_H
