//===- Goal.h - The writer of GOAL's QPTL -----------------------*- C++ -*-===//

#ifndef UNREALC_TARGET_GOAL_H
#define UNREALC_TARGET_GOAL_H

#include "unrealc/IR/Qptl.h"

namespace unrealc {

/// Fails if the text of \p Query would be huge. GOAL's syntax cannot name a
/// subformula, so a shared one is written out at each use.
Error checkFitsGoal(const QptlQuery &Query);

/// Writes \p Query, which passes checkFitsGoal, as one closed formula in prenex
/// form. It holds no quote and no backslash, so it can stand in a string of
/// GOAL's batch language.
void emitGoal(const QptlQuery &Query, raw_ostream &OS);

} // namespace unrealc

#endif // UNREALC_TARGET_GOAL_H
