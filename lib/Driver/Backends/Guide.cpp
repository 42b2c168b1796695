//===- Guide.cpp - Bounds from the search ---------------------------------===//

#include "unrealc/Driver/Backends.h"
#include "unrealc/Portfolio/Prove.h"

namespace unrealc {

Expected<std::vector<std::string>>
takeBoundsFromProof(const Architecture &Arch, const SolveOptions &Solving,
                    Stage Target, PassOptions &Options) {
  using Reasons = std::vector<std::string>;
  ProofOptions Searching = proofOptionsOf(Solving);
  Searching.NeedsRuns = true;
  Deadline Limit(Solving.Solver.Limits.Seconds);
  Expected<Finding> Found =
      prove(Arch, Searching,
            Effort(Limit, Solving.MaxTicks.value_or(Effort::Endless)));
  if (!Found)
    return Found.takeError();
  if (!Found->proof())
    return Reasons{
        "The search found no proof to guide the query.",
        Found->verdict() == Verdict::Realizable
            ? "It found a protocol, which unrealc shows without -guided."
            : Found->Reasons.front()};
  auto WithPaths = [&](size_t Runs) {
    if (Target != Stage::Qptl && Target != Stage::S1s)
      return Reasons{"The search's proof has infinite runs, and this query "
                     "counts only what a prefix settles."};
    Options.Paths = Runs;
    return Reasons();
  };
  return match(
      *Found->proof(),
      [&](const FiniteRuns &Own) {
        Options.Depth = Own.Depth;
        Options.Guide = std::make_shared<const Counterexample>(Own);
        return Reasons();
      },
      [&](const InfiniteRuns &Own) { return WithPaths(Own.Runs.size()); },
      [](const Induction &) {
        return Reasons{"The search's proof is an induction, which no query "
                       "with a fixed number of runs can repeat."};
      },
      [&](const Counterplay &Own) { return WithPaths(Own.Scenarios.size()); });
}

} // namespace unrealc
