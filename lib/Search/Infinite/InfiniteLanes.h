//===- InfiniteLanes.h - Which machines are sought when ---------*- C++ -*-===//

#ifndef UNREALC_LIB_SEARCH_INFINITE_INFINITELANES_H
#define UNREALC_LIB_SEARCH_INFINITE_INFINITELANES_H

#include "Agenda.h"
#include "Encoding/Wiring.h"

namespace unrealc::search {

/// Adds the strategies for infinite runs, to start after \p HeadStart ticks.
/// \p Negations holds each scenario's negated formula in negation normal form.
void addInfiniteLanes(Agenda &Lanes, const Wiring &Links,
                      ArrayRef<Formula> Negations, uint64_t HeadStart);

} // namespace unrealc::search

#endif // UNREALC_LIB_SEARCH_INFINITE_INFINITELANES_H
