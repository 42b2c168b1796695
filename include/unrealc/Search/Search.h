//===- Search.h - Finding a counterexample unaided --------------*- C++ -*-===//

#ifndef UNREALC_SEARCH_SEARCH_H
#define UNREALC_SEARCH_SEARCH_H

#include "unrealc/IR/Counterexample.h"
#include "unrealc/Search/Strategy.h"
#include "unrealc/Support/Effort.h"

namespace unrealc {

struct SearchProgress {
  /// No counterexample has this depth or less.
  unsigned ClearDepth = 0;
  /// The greatest depth that has been tried.
  unsigned TriedDepth = 0;
  /// Steps of all strategies.
  uint64_t Steps = 0;
};

struct SearchOptions {
  /// Look at no other depths. A greatest depth asks about prefixes only.
  unsigned MinDepth = 1;
  std::optional<unsigned> MaxDepth;
  /// With one thread, a search that ends before its deadline repeats exactly.
  unsigned Threads = 1;
  /// These share the time with the refutation, and may be null. One looks for a
  /// protocol, and the other plays the all-seeing game.
  search::Strategy *Builder = nullptr, *Player = nullptr;
  /// Given time, Player decides the design.
  bool IsGame = false;
  /// Called often, by one thread at a time.
  std::function<void(const SearchProgress &)> OnProgress;
};

enum class SearchEnd : uint8_t {
  Refuted,
  /// A depth above the look-ahead holds no counterexample.
  Realizable,
  /// SearchResult::Winner has a protocol.
  Realized,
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
  /// If Refuted. The checker has accepted a machine; a prefix is only a claim.
  Counterexample Proof;
  /// If Realizable: see Strategy::survivor().
  std::shared_ptr<const search::KeptTable> Survivor;
  search::Strategy *Winner = nullptr;
};

/// Looks for runs that no system survives. \p Arch is not partitioned.
SearchResult runSearch(const Architecture &Arch, const SearchOptions &Options,
                       Effort &Work);

} // namespace unrealc

#endif // UNREALC_SEARCH_SEARCH_H
