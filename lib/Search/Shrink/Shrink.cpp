//===- Shrink.cpp - Making a counterexample readable ----------------------===//

#include "unrealc/Search/Shrink.h"

#include "Trial.h"

namespace unrealc {

using namespace search;

/// \p Found, or what a search of the depths below it that are not clear finds.
static Counterexample shallowest(const Architecture &Arch,
                                 const SearchResult &Found, uint64_t Ticks,
                                 const Deadline &Limit) {
  Counterexample Best = Found.Proof;
  SearchOptions Options;
  Options.MinDepth = Found.ClearDepth + 1;
  while (Best.Depth > Options.MinDepth && Ticks > 0) {
    Options.MaxDepth = Best.Depth - 1;
    Options.MaxTicks = Ticks;
    SearchResult Lower = runSearch(Arch, Options, Limit);
    if (Lower.End != SearchEnd::Refuted)
      break;
    Ticks -= std::min(Ticks, Lower.Ticks);
    Options.MinDepth = std::max(Options.MinDepth, Lower.ClearDepth + 1);
    Best = std::move(Lower.Proof);
  }
  return Best;
}

Counterexample shrink(const Architecture &Arch, const SearchResult &Found,
                      uint64_t Ticks, const Deadline &Limit) {
  Counterexample Best = shallowest(Arch, Found, Ticks / 4, Limit);
  Wiring Links(Arch);
  Context Ctx;
  PrefixViolations Target(Links, negateScenarios(Arch, Ctx), Best.Depth);
  Effort Work(Limit);
  Trial Current(Target, Best.Runs, Work);

  Current.allow(Ticks / 2);
  Current.Messages = Bandwidth::Unlimited;
  if (!Current.adopt(Best.Runs))
    Current.Messages = Bandwidth::OneBit;
  dropRuns(Current);
  Current.allow(Ticks / 4 + Current.budgetLeft());
  calmRuns(Current);
  chainRuns(Current);
  return {Best.Depth, Current.runs()};
}

} // namespace unrealc
