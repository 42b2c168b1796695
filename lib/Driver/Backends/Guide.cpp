//===- Guide.cpp - Bounds from the search ---------------------------------===//

#include "unrealc/Driver/Guide.h"
#include "unrealc/Driver/Prove.h"

namespace unrealc {

Expected<std::vector<std::string>>
takeBoundsFromProof(const Architecture &Arch, const SolveOptions &Solving,
                    Stage Target, PassOptions &Options) {
  using Reasons = std::vector<std::string>;
  ProofOptions Searching;
  Searching.MaxDepth = Solving.MaxDepth;
  Searching.Threads = Solving.Threads;
  Searching.Synthesizes = Solving.Synthesizes;
  Searching.NeedsRuns = true;
  Deadline Limit(Solving.Solver.Limits.Seconds);
  Expected<Conclusion> Found =
      prove(Arch, Searching,
            Effort(Limit, Solving.MaxTicks.value_or(Effort::Endless)));
  if (!Found)
    return Found.takeError();
  if (!Found->Proof)
    return Reasons{
        "The search found no proof to guide the query.",
        Found->Result == Verdict::Realizable
            ? "It found a protocol, which unrealc shows without -guided."
            : Found->Reasons.front()};
  if (!Found->Proof->isInfinite()) {
    Options.Depth = Found->Proof->Depth;
    Options.Guide =
        std::make_shared<const Counterexample>(std::move(*Found->Proof));
    return Reasons();
  }

  if (Found->Proof->Inductive)
    return Reasons{"The search's proof is an induction, which no query with a "
                   "fixed number of runs can repeat."};
  if (Target != Stage::Qptl && Target != Stage::S1s)
    return Reasons{"The search's proof has infinite runs, and this query "
                   "counts only what a prefix settles."};
  Options.Paths = Found->Proof->Runs.size();
  return Reasons();
}

} // namespace unrealc
