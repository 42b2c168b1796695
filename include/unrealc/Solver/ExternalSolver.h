//===- ExternalSolver.h - Ask another program -------------------*- C++ -*-===//

#ifndef UNREALC_SOLVER_EXTERNALSOLVER_H
#define UNREALC_SOLVER_EXTERNALSOLVER_H

#include "unrealc/IR/Qbf.h"
#include "unrealc/IR/S1s.h"
#include "unrealc/Support/Subprocess.h"

#include <optional>

namespace unrealc {

/// What a solver made of a closed formula.
enum class Answer { True, False, OutOfTime, OutOfMemory };

struct SolverOptions {
  /// Empty for the solver's usual name on PATH.
  std::string Path;
  ProcessLimits Limits;
  /// DepQBF 5.01 calls some false queries true if it both eliminates blocked
  /// clauses and analyses dependencies. This says which of the two it does.
  bool EliminatesClauses = true;
};

struct ExternalSolver {
  /// As its authors write it.
  StringRef Name;
  /// Its name on PATH, and that of its Debian package; empty if it has none.
  StringRef Program;
  std::vector<std::string> Arguments;
  /// The answer in a reply, or nothing if the reply is not a known one.
  std::optional<Answer> (*Read)(const ProcessResult &);
  /// Settings `NAME=value` that it gets on top of ours.
  std::vector<std::string> Environment = {};
};

/// Gives \p Query to \p Solver. One that is missing, crashes, is killed or
/// gives an unknown reply is an error that says what to do.
Expected<Answer> ask(const ExternalSolver &Solver, Writer Query,
                     const SolverOptions &Options);

Expected<Answer> askDepQbf(const Cnf &Query, const SolverOptions &Options);

/// \p Query has passed checkMonaLimits().
Expected<Answer> askMona(const S1sQuery &Query, const SolverOptions &Options);

/// \p Query writes a closed formula that can stand between quotes. The options
/// must name GOAL's launcher, which is never looked up on PATH.
Expected<Answer> askGoal(Writer Query, SolverOptions Options);

} // namespace unrealc

#endif // UNREALC_SOLVER_EXTERNALSOLVER_H
