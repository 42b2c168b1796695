//===- Rehearsal.h - An unknown protocol on a known run ---------*- C++ -*-===//

#ifndef UNREALC_LIB_ENGINES_SHAPES_REHEARSAL_H
#define UNREALC_LIB_ENGINES_SHAPES_REHEARSAL_H

#include "UnknownProtocol.h"
#include "unrealc/IR/Trace.h"

namespace unrealc::synthesis {

/// Adds clauses: \p System meets \p Negation's opposite where the environment
/// does what it does on \p Broken. If that loops, the system must fall into a
/// loop as well, within about \p Patience steps.
void demandSurvival(SatProblem &C, UnknownProtocol &System, const Trace &Broken,
                    Formula Negation, unsigned Patience);

} // namespace unrealc::synthesis

#endif
