//===- AskGoal.h - Decide a QPTL query with GOAL ----------------*- C++ -*-===//

#ifndef UNREALC_SOLVER_ASKGOAL_H
#define UNREALC_SOLVER_ASKGOAL_H

#include "unrealc/Solver/ExternalSolver.h"

namespace unrealc {

/// \p Query writes a closed formula that can stand between quotes. The options
/// must name GOAL's launcher, which is never looked up on PATH.
Expected<Answer> askGoal(Writer Query, SolverOptions Options);

} // namespace unrealc

#endif // UNREALC_SOLVER_ASKGOAL_H
