//===- Shrink.cpp - Making a counterexample readable ----------------------===//

#include "unrealc/Search/Shrink.h"

#include "Trial.h"

namespace unrealc {

using namespace search;

/// \p Found, or what a search of the depths below it that are not clear finds.
static Counterexample shallowest(const Architecture &Arch,
                                 const SearchResult &Found, Effort Work) {
  Counterexample Best = Found.Proof;
  SearchOptions Options;
  Options.MinDepth = Found.ClearDepth + 1;
  while (Best.Depth > Options.MinDepth && !Work.isOver()) {
    Options.MaxDepth = Best.Depth - 1;
    SearchResult Lower = runSearch(Arch, Options, Work);
    if (Lower.End != SearchEnd::Refuted)
      break;
    Options.MinDepth = std::max(Options.MinDepth, Lower.ClearDepth + 1);
    Best = std::move(Lower.Proof);
  }
  return Best;
}

std::vector<Run> search::shrinkRuns(const PrefixViolations &Target,
                                    const std::vector<Run> &Runs,
                                    uint64_t Ticks, const Deadline &Limit) {
  Effort Dropping(Limit, Ticks / 2);
  Trial Fewer(Target, Runs, Dropping);
  Fewer.Messages = Bandwidth::Unlimited;
  if (!Fewer.adopt(Runs))
    Fewer.Messages = Bandwidth::Declared;
  dropRuns(Fewer);

  Effort Calming(Limit, Ticks / 4 + Dropping.left());
  Trial Calmer(Target, Fewer.runs(), Calming);
  Calmer.Messages = Fewer.Messages;
  calmRuns(Calmer);
  chainRuns(Calmer);
  return Calmer.runs();
}

Counterexample shrink(const Architecture &Arch, const SearchResult &Found,
                      uint64_t Ticks, const Deadline &Limit) {
  Counterexample Best = shallowest(Arch, Found, Effort(Limit, Ticks / 4));
  Wiring Links(Arch);
  Context Ctx;
  PrefixViolations Target(Links, negateScenarios(Arch, Ctx), Best.Depth);
  return {Best.Depth, shrinkRuns(Target, Best.Runs, Ticks, Limit)};
}

} // namespace unrealc
