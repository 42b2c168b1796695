//===- Scheduler.h - Sharing time among attempts ----------------*- C++ -*-===//

#ifndef UNREALC_LIB_PORTFOLIO_SCHEDULER_H
#define UNREALC_LIB_PORTFOLIO_SCHEDULER_H

#include "unrealc/Portfolio/Search.h"
#include <condition_variable>
#include <mutex>

namespace unrealc {

/// An attempt with a clock. Its work moves its clock on, and the lane whose
/// clock is furthest behind goes next (stride scheduling), so the shares do not
/// depend on the machine.
struct Lane {
  Team Side = Team::Finite;
  /// The depth or the goal that it is asked about, or NoIndex.
  unsigned Subject = NoIndex;
  search::Attempt Try = {};
  /// In place of an attempt: called once with its clock, to add further lanes.
  std::function<void(double)> Plan = nullptr;
  StringRef EngineName = "";
  /// What its engine refers to.
  std::shared_ptr<const void> Kept = nullptr;
  /// Passes when the lane is dropped.
  std::unique_ptr<Deadline> Limit = nullptr;
  std::unique_ptr<search::Engine> Started = nullptr;
};

/// Runs lanes until it is told to finish, none is left, or a limit is met. Its
/// callbacks run under its lock, and only they may call it once it runs.
class Scheduler {
public:
  explicit Scheduler(Effort &Work) : Work(Work) {}

  void setShare(Team Side, Share Own) { of(Side).Allowed = Own; }
  void add(Lane New, double Clock);
  void drop(function_ref<bool(const Lane &)> IsNeedless);
  bool hasLanes(Team Side) const;
  void charge(Team Side, uint64_t Ticks);
  uint64_t ticksOf(Team Side) const { return Queues[size_t(Side)].Ticks; }
  /// The first end that is given stands.
  void finish(SearchEnd End);
  /// Nothing if it has run out of lanes.
  std::optional<SearchEnd> run(unsigned Threads);

  /// After each turn of an engine. A lane that is not Working is the callee's
  /// to keep.
  std::function<void(Lane &, double Clock, search::Reply)> OnTurn;

private:
  using Lock = std::unique_lock<std::mutex>;
  using Lanes = std::multimap<double, Lane>;
  struct Queue {
    Share Allowed;
    uint64_t Ticks = 0;
    /// By clock. A lane that is at work is in neither.
    Lanes Fresh, Started;
    std::vector<Lane *> Busy;

    Lanes *next();
  };

  Queue &of(Team Side) { return Queues[size_t(Side)]; }
  Lanes *nextTurn();
  void takeTurn(Lanes::node_type Turn, Lock &Held);
  bool mayGoOn();
  void serve();

  Effort &Work;
  std::mutex Mutex;
  std::condition_variable Changed;
  std::array<Queue, Teams.size()> Queues;
  std::optional<SearchEnd> End;
};

} // namespace unrealc

#endif // UNREALC_LIB_PORTFOLIO_SCHEDULER_H
