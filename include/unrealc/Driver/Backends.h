//===- Backends.h - The table of ways to a verdict --------------*- C++ -*-===//

#ifndef UNREALC_DRIVER_BACKENDS_H
#define UNREALC_DRIVER_BACKENDS_H

#include "unrealc/Driver/Conclusion.h"
#include "unrealc/Driver/Pipeline.h"
#include "unrealc/Frontend/Frontend.h"
#include "unrealc/IR/Architecture.h"
#include "unrealc/Solver/ExternalSolver.h"
#include "unrealc/Support/Diagnostics.h"
#include "unrealc/Support/ExitCode.h"

namespace unrealc {

constexpr unsigned MostThreads = 256;

struct SolveOptions {
  /// Its time limit is for all queries together.
  SolverOptions Solver;
  /// How far a back end may grow the depth.
  std::optional<unsigned> MaxDepth;
  /// For the search.
  unsigned Threads = 1;
  std::optional<uint64_t> MaxTicks;
  EngineSet Engines = engines();
  /// If not, a protocol for the file itself comes only from a refutation that
  /// finds it has none.
  bool Synthesizes = true;
  /// Whether a refutation is followed by a search for repairs.
  bool Repairs = false;
  /// As in JudgeOptions.
  bool WantsInvariants = false, KeepsGoing = false;
  /// Whether the bounds of a query come from the search's proof.
  bool Guided = false;
  /// Whether the search may catch Ctrl-C and show a progress line.
  bool OwnsTerminal = true;
};

/// What \p Solving asks of the portfolio, for the file itself.
ProofOptions proofOptionsOf(const SolveOptions &Solving);

/// What a back end works with.
struct Task {
  /// As the front end gives it.
  const Architecture &Arch;
  const FrontendOptions &Reading;
  const PassOptions &Lowering;
  const SolveOptions &Solving;
  Pipeline &Passes;
  Diagnostics &Diags;
  /// Reports a conclusion, for a back end that cannot return (see LastWords).
  std::function<ExitCode(const Conclusion &)> Report = nullptr;
  /// Takes what to report if the back end does not return in time.
  std::function<void(const Conclusion &)> Settle = nullptr;
  /// May print what is known of a conclusion that is not yet whole.
  std::function<void(Conclusion &)> Show = nullptr;
};

/// A value of `-solver`.
struct Backend {
  StringRef Name;
  StringRef Description;
  Expected<Conclusion> (*Solve)(const Task &);
  /// The stage of its queries; Source if it asks none.
  Stage Asks = Stage::Source;
};

/// The first is the default.
ArrayRef<Backend> backends();

/// Runs prove(), with a progress line and Ctrl-C.
Expected<Conclusion> solveWithSearch(const Task &Work);

/// Asks DepQBF, within the bounds that are given and growing the others.
Expected<Conclusion> solveWithDepQbf(const Task &Work);

/// Asks MONA, growing the paths unless the runs are given.
Expected<Conclusion> solveWithMona(const Task &Work);

/// Asks GOAL one query, over infinite runs.
Expected<Conclusion> solveWithGoal(const Task &Work);

/// Runs the search, and puts the bounds of its proof into \p Options. A query
/// of the stage \p Target is to confirm it. Gives the reasons if it has no
/// proof for that, and otherwise none.
Expected<std::vector<std::string>>
takeBoundsFromProof(const Architecture &Arch, const SolveOptions &Solving,
                    Stage Target, PassOptions &Options);

/// Warns of each requirement that has no effect on a back end that counts only
/// what a prefix of at most \p Depth steps settles.
void warnOfUnsettled(const Architecture &Arch, unsigned Depth,
                     Diagnostics &Diags);

/// Whether, going by syntax, a prefix could break the formula of a scenario.
bool prefixCanRefute(const Architecture &Arch);

} // namespace unrealc

#endif // UNREALC_DRIVER_BACKENDS_H
