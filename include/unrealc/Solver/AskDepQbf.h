//===- AskDepQbf.h - Solve a QBF with DepQBF --------------------*- C++ -*-===//

#ifndef UNREALC_SOLVER_ASKDEPQBF_H
#define UNREALC_SOLVER_ASKDEPQBF_H

#include "unrealc/IR/Qbf.h"
#include "unrealc/Solver/ExternalSolver.h"

namespace unrealc {

Expected<Answer> askDepQbf(const Cnf &Query, const SolverOptions &Options);

} // namespace unrealc

#endif // UNREALC_SOLVER_ASKDEPQBF_H
