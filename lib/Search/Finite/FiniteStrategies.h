//===- FiniteStrategies.h - Looking for runs of one depth -------*- C++ -*-===//

#ifndef UNREALC_LIB_SEARCH_FINITE_FINITESTRATEGIES_H
#define UNREALC_LIB_SEARCH_FINITE_FINITESTRATEGIES_H

#include "Survival.h"
#include "unrealc/Search/Strategy.h"

namespace unrealc::search {

/// Adds, one by one, runs that defeat the system which survives those before.
/// With one-bit messages this is complete.
std::unique_ptr<Strategy> growRuns(const PrefixViolations &Target,
                                   Bandwidth Messages, const Deadline &Limit);

/// Looks for \p Count runs at once, which may copy each other.
std::unique_ptr<Strategy> spliceRuns(const PrefixViolations &Target,
                                     unsigned Count, const Deadline &Limit);

} // namespace unrealc::search

#endif // UNREALC_LIB_SEARCH_FINITE_FINITESTRATEGIES_H
