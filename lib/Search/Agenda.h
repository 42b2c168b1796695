//===- Agenda.h - Sharing time among strategies -----------------*- C++ -*-===//

#ifndef UNREALC_LIB_SEARCH_AGENDA_H
#define UNREALC_LIB_SEARCH_AGENDA_H

#include "unrealc/Search/Search.h"
#include "unrealc/Search/Strategy.h"

#include <condition_variable>
#include <list>
#include <mutex>

namespace unrealc::search {

enum class Team : uint8_t { Finite, Infinite, Building, Playing };

/// A strategy with a clock. Its work moves its clock on, and the lane whose
/// clock is furthest behind goes next, so the shares do not depend on the
/// machine.
struct Lane {
  std::string Name;
  /// It is of no more use once this depth is clear; NoIndex for never.
  unsigned Depth = NoIndex;
  /// Its share of the time is inverse to this.
  unsigned Weight = 1;
  uint64_t Clock = 0;
  /// Called at its first turn, under the agenda's lock, with its clock. May add
  /// further lanes, and may return null.
  std::function<std::unique_ptr<Strategy>(uint64_t)> Start;
  /// Clocks are compared within a team only, and the teams share the time
  /// however many lanes each has.
  Team Side = Team::Finite;
  std::shared_ptr<Strategy> Started = nullptr;
  bool Busy = false;
};

/// Runs lanes until one finds a counterexample, none is left, or a limit is
/// met.
class Agenda {
public:
  Agenda(const SearchOptions &Options, Effort &Whole)
      : Options(Options), Work(Whole), Limit(Deadline::Never, &Whole.Limit) {}

  void add(Lane New) { Lanes.push_back(std::move(New)); }
  /// Adds the builder and the player of the options. The builder starts after
  /// \p HeadStart ticks.
  void addBuilders(uint64_t HeadStart);
  /// Records that \p Depth holds no counterexample, as a strategy would.
  void clear(unsigned Depth, uint64_t Clock);
  void finish(SearchEnd End);
  /// The infinite team waits for \p HeadStart ticks, and from then on does
  /// \p Share times the work of the finite team.
  void shareTime(uint64_t HeadStart, unsigned Share) {
    FiniteHeadStart = HeadStart;
    InfiniteShare = Share;
  }
  /// Counts work that no strategy did, and returns it.
  uint64_t charge(uint64_t Ticks) {
    Work.spend(Ticks);
    return Ticks;
  }
  /// \p IfIdle is how the search ends if it runs out of lanes.
  SearchResult run(SearchEnd IfIdle);

  const SearchProgress &progress() const { return Result; }
  /// Passes when the search is over.
  const Deadline &limit() const { return Limit; }

  /// Called under the lock, with the clock, when the clear depth has grown.
  std::function<void(uint64_t)> OnClear;

private:
  using Lock = std::unique_lock<std::mutex>;

  void serve();
  std::list<Lane>::iterator nextTurn();
  void takeTurn(std::list<Lane>::iterator Turn, Lock &Held);
  bool checkLimits();
  void take(const Counterexample &Proof);
  bool playerIsDue() const;

  const SearchOptions &Options;
  Effort Work;
  Deadline Limit;
  std::mutex Mutex;
  std::condition_variable Changed;
  std::list<Lane> Lanes;
  SearchResult Result;
  uint64_t InfiniteTicks = 0, BuildingTicks = 0, PlayingTicks = 0,
           BuildersWait = 0;
  /// When to be content with the strategy in Result.
  uint64_t RunsWantedUntil = Effort::Endless;
  uint64_t FiniteHeadStart = 0;
  unsigned InfiniteShare = 1;
  bool Finished = false;
};

} // namespace unrealc::search

#endif // UNREALC_LIB_SEARCH_AGENDA_H
