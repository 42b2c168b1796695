//===- Refinement.h - Deciding a product from few of its parts --*- C++ -*-===//

#ifndef UNREALC_LIB_CHECK_INFINITE_REFINEMENT_H
#define UNREALC_LIB_CHECK_INFINITE_REFINEMENT_H

#include "FairCycle.h"

namespace unrealc::checker {

/// Whether some consistent behaviour survives. If that stays undecided, \p Work
/// has stopped.
Satisfiability findSurvivor(Product &P, Effort &Work);

} // namespace unrealc::checker

#endif // UNREALC_LIB_CHECK_INFINITE_REFINEMENT_H
