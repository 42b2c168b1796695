//===- ListRuns.h - All runs of a design in rounds, at once -----*- C++ -*-===//

#ifndef UNREALC_LIB_SEARCH_LISTING_LISTRUNS_H
#define UNREALC_LIB_SEARCH_LISTING_LISTRUNS_H

#include "Finite/PrefixViolations.h"
#include "unrealc/Search/Strategy.h"

namespace unrealc::search {

/// Whether processes act in rounds, and faults can hide something from them.
bool isWorthListing(const Wiring &Links);

/// Lists the runs in which inputs hold and nobody lies, in ever wider scopes.
/// With unlimited messages their views do not depend on the system, so one
/// query asks about all.
std::unique_ptr<Strategy> listRuns(const PrefixViolations &Target,
                                   const Deadline &Limit);

} // namespace unrealc::search

#endif
