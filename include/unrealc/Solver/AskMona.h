//===- AskMona.h - Decide WS1S with MONA ------------------------*- C++ -*-===//

#ifndef UNREALC_SOLVER_ASKMONA_H
#define UNREALC_SOLVER_ASKMONA_H

#include "unrealc/IR/S1s.h"
#include "unrealc/Solver/ExternalSolver.h"

namespace unrealc {

/// \p Query has passed checkMonaLimits().
Expected<Answer> askMona(const S1sQuery &Query, const SolverOptions &Options);

} // namespace unrealc

#endif // UNREALC_SOLVER_ASKMONA_H
