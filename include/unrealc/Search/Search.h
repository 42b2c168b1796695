//===- Search.h - Finding a counterexample unaided --------------*- C++ -*-===//

#ifndef UNREALC_SEARCH_SEARCH_H
#define UNREALC_SEARCH_SEARCH_H

#include "unrealc/IR/Counterexample.h"
#include "unrealc/Support/Deadline.h"

namespace unrealc {

struct SearchProgress {
  /// No counterexample has this depth or less.
  unsigned ClearDepth = 0;
  /// The greatest depth that has been tried.
  unsigned TriedDepth = 0;
  /// Steps of all strategies, and their work (see Effort).
  uint64_t Steps = 0;
  uint64_t Ticks = 0;
};

/// What the exact check says of an infinite counterexample.
struct Judgement {
  bool Decided = false;
  bool Accepted = false;
  std::optional<Behaviour> Survivor;
  uint64_t Ticks = 0;
};
using Judge = std::function<Judgement(const Counterexample &, uint64_t MaxTicks,
                                      const Deadline &)>;

struct SearchOptions {
  /// If set, infinite runs are sought too. Threads may call it side by side.
  Judge Exact;
  /// Look at no other depths.
  unsigned MinDepth = 1;
  std::optional<unsigned> MaxDepth;
  /// With one thread, a search that ends before its deadline repeats exactly.
  unsigned Threads = 1;
  /// A limit on work, which unlike time is the same on any machine.
  std::optional<uint64_t> MaxTicks;
  /// Called often, by one thread at a time.
  std::function<void(const SearchProgress &)> OnProgress;
};

enum class SearchEnd : uint8_t {
  Refuted,
  /// A depth above the look-ahead holds no counterexample.
  Realizable,
  /// No depth that may be tried holds a counterexample.
  DepthLimit,
  /// No prefix, however long, can settle a violation, and no machine was found.
  NoPrefixHelps,
  OutOfTime,
  OutOfTicks,
  OutOfMemory,
  Interrupted,
};

struct SearchResult : SearchProgress {
  SearchEnd End = SearchEnd::OutOfTime;
  /// If Refuted. It is only a claim until the checker has accepted it.
  Counterexample Proof;
};

/// Looks for runs that no system survives. \p Arch is not partitioned.
SearchResult runSearch(const Architecture &Arch, const SearchOptions &Options,
                       const Deadline &Limit);

} // namespace unrealc

#endif // UNREALC_SEARCH_SEARCH_H
