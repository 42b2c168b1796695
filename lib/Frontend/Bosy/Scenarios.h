//===- Scenarios.h - Wires and scenarios of a BoSy file ---------*- C++ -*-===//

#ifndef UNREALC_LIB_FRONTEND_BOSY_SCENARIOS_H
#define UNREALC_LIB_FRONTEND_BOSY_SCENARIOS_H

#include "Bosy/Sentence.h"
#include "Budget.h"

namespace unrealc::bosy {

using Terms = std::vector<const Term *>;

/// Adds scenarios that together say: all \p Assumptions imply all
/// \p Guarantees. Both hold conjuncts. The processes must be complete. \p Whole
/// is the place of a scenario that has none of its own.
void addScenarios(Diagnostics &Diags, Budget &Work, const Terms &Assumptions,
                  const Terms &Guarantees, SourceRange Whole,
                  Architecture &Arch);

} // namespace unrealc::bosy

#endif // UNREALC_LIB_FRONTEND_BOSY_SCENARIOS_H
