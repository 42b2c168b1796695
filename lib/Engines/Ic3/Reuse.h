//===- Reuse.h - What other goals have learnt -------------------*- C++ -*-===//

#ifndef UNREALC_LIB_ENGINES_IC3_REUSE_H
#define UNREALC_LIB_ENGINES_IC3_REUSE_H

#include "Frames.h"

namespace unrealc::search {

/// The clauses of \p Other that are an invariant of \p Loop too, as the cubes
/// that they exclude. A register that is not in \p Step counts as low.
std::vector<Cube> inductivePart(const Invariant &Other, const Circuit &Loop,
                                const StepClauses &Step, Effort &Work);

} // namespace unrealc::search

#endif // UNREALC_LIB_ENGINES_IC3_REUSE_H
