//===- InductionLanes.h - The search for an induction -----------*- C++ -*-===//

#ifndef UNREALC_LIB_SEARCH_INDUCTION_INDUCTIONLANES_H
#define UNREALC_LIB_SEARCH_INDUCTION_INDUCTIONLANES_H

#include "Agenda.h"
#include "Encoding/Wiring.h"

namespace unrealc::search {

/// What these lanes find is shrunk, and the checker has accepted it.
void addInductionLanes(Agenda &Lanes, const Wiring &Links);

} // namespace unrealc::search

#endif
