//===- Search.h - Running the engines on a design ---------------*- C++ -*-===//

#ifndef UNREALC_PORTFOLIO_SEARCH_H
#define UNREALC_PORTFOLIO_SEARCH_H

#include "unrealc/Portfolio/Table.h"

namespace unrealc {

struct SearchProgress {
  /// No counterexample has this depth or less.
  unsigned ClearDepth = 0;
  /// The greatest depth that has been tried.
  unsigned TriedDepth = 0;
  /// Steps of all engines.
  uint64_t Steps = 0;
};

struct SearchOptions {
  /// Look at no other depths. A greatest depth asks about prefixes only.
  unsigned MinDepth = 1;
  std::optional<unsigned> MaxDepth;
  /// With one thread, a search that ends before its deadline repeats exactly.
  unsigned Threads = 1;
  EngineSet Engines = engines();
  /// As in a search::Question.
  std::optional<unsigned> Horizon;
  bool NeedsRuns = false;
  /// Whether a protocol is wanted, beyond the word that there is one; and
  /// whether time is spent to make it small and plain.
  bool MakesProtocol = false, IsForPeople = false;
  /// Called often, by one thread at a time.
  std::function<void(const SearchProgress &)> OnProgress;
};

enum class SearchEnd : uint8_t {
  Refuted,
  /// An engine has a protocol, or a depth above the look-ahead is clear.
  Realized,
  /// No depth that may be tried holds a counterexample.
  DepthLimit,
  /// No prefix, however long, can settle a violation, and no machine was found.
  NoPrefixHelps,
  /// The engines that were chosen have nothing left to try.
  NoEngineLeft,
  OutOfTime,
  OutOfTicks,
  OutOfMemory,
  Interrupted,
};

struct SearchResult : SearchProgress {
  SearchEnd End = SearchEnd::OutOfTime;
  /// If Refuted.
  std::optional<Proof> Claim;
  /// The same, if its engine has had it checked.
  std::optional<Checked<Proof>> Accepted;
  /// If Realized and wanted, unless it is too large. It is only a claim.
  std::optional<synthesis::Protocol> Made;
  /// How many shapes of protocol are ruled out, and the last of them.
  unsigned ClosedShapes = 0;
  std::string LastClosedShape;
};

/// Runs the engines side by side. No verdict rests on the result alone. \p Arch
/// is not partitioned.
SearchResult runSearch(const Architecture &Arch, const SearchOptions &Options,
                       Effort &Work);

} // namespace unrealc

#endif // UNREALC_PORTFOLIO_SEARCH_H
