//===- Invariants.h - What an induction may claim ---------------*- C++ -*-===//

#ifndef UNREALC_ENGINES_INVARIANTS_H
#define UNREALC_ENGINES_INVARIANTS_H

#include "unrealc/IR/Architecture.h"

namespace unrealc::search {

/// Safe formulas in \p Ctx, the plainest first: that an output which the
/// requirements name keeps or avoids a value, and that something which a
/// guarantee waits for never happens.
std::vector<Formula> candidateInvariants(const Architecture &Arch,
                                         Context &Ctx);

} // namespace unrealc::search

#endif
