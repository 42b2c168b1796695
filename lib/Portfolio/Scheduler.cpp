//===- Scheduler.cpp - Sharing time among attempts ------------------------===//

#include "Scheduler.h"
#include "llvm/ADT/ScopeExit.h"
#include <thread>

namespace unrealc {

void Scheduler::add(Lane New, double Clock) {
  Lanes &Fresh = of(New.Side).Fresh;
  Fresh.emplace(Clock, std::move(New));
}

void Scheduler::drop(function_ref<bool(const Lane &)> IsNeedless) {
  for (Queue &Own : Queues) {
    for (Lanes *Idle : {&Own.Fresh, &Own.Started})
      for (auto Each = Idle->begin(); Each != Idle->end();)
        Each = IsNeedless(Each->second) ? Idle->erase(Each) : std::next(Each);
    for (Lane *Each : Own.Busy)
      if (IsNeedless(*Each))
        Each->Limit->stop();
  }
}

bool Scheduler::hasLanes(Team Side) const {
  const Queue &Own = Queues[size_t(Side)];
  return !Own.Fresh.empty() || !Own.Started.empty() || !Own.Busy.empty();
}

void Scheduler::charge(Team Side, uint64_t Ticks) {
  of(Side).Ticks += Ticks;
  Work.spend(Ticks);
}

void Scheduler::finish(SearchEnd How) {
  End = End.value_or(How);
  for (Queue &Own : Queues)
    for (Lane *Each : Own.Busy)
      Each->Limit->stop();
}

bool Scheduler::mayGoOn() {
  if (Work.Limit.hasPassed())
    finish(Work.Limit.wasStopped() ? SearchEnd::Interrupted
                                   : SearchEnd::OutOfTime);
  if (Work.left() == 0)
    finish(SearchEnd::OutOfTicks);
  return !End;
}

/// The list whose first lane goes next, or null.
Scheduler::Lanes *Scheduler::Queue::next() {
  if (!Fresh.empty() && Started.size() + Busy.size() < Allowed.MostStarted &&
      (Started.empty() || Fresh.begin()->first < Started.begin()->first))
    return &Fresh;
  return Started.empty() ? nullptr : &Started;
}

/// The last team that is below its share, or else the first that has work.
Scheduler::Lanes *Scheduler::nextTurn() {
  Lanes *Due = nullptr;
  uint64_t Before = 0;
  for (Queue &Own : Queues) {
    const Share &S = Own.Allowed;
    uint64_t Waited = Before - std::min(Before, S.Wait),
             Early = std::min(Waited, S.Early);
    if (Lanes *Next = Own.next();
        Next &&
        (!Due || Own.Ticks < S.EarlyRate * Early + S.Rate * (Waited - Early)))
      Due = Next;
    Before += Own.Ticks;
  }
  return Due;
}

void Scheduler::takeTurn(Lanes::node_type Turn, Lock &Held) {
  Lane &Own = Turn.mapped();
  if (Own.Plan)
    return Own.Plan(Turn.key());
  uint64_t Before = Own.Started ? Own.Started->ticks() : 0;
  if (!Own.Started) {
    Own.Limit = std::make_unique<Deadline>(Deadline::Never, &Work.Limit);
    Own.Started = Own.Try.Start(*Own.Limit);
  }
  search::Reply Answer;
  {
    of(Own.Side).Busy.push_back(&Own);
    Held.unlock();
    auto Return = llvm::make_scope_exit([&] {
      Held.lock();
      llvm::erase_value(of(Own.Side).Busy, &Own);
    });
    Answer = Own.Started->resume();
  }
  uint64_t Spent = Own.Started->ticks() - Before + 1;
  charge(Own.Side, Spent);
  Turn.key() += Spent * Own.Try.Weight * (1 + Before / Own.Try.Stamina);
  if (End || (Own.Limit->wasStopped() && !Work.Limit.wasStopped()))
    return;
  double Clock = Turn.key();
  // The callee may drop a lane that goes on, so that is back in its list first.
  Lane &Placed = std::holds_alternative<search::Working>(Answer)
                     ? of(Own.Side).Started.insert(std::move(Turn))->second
                     : Own;
  OnTurn(Placed, Clock, std::move(Answer));
}

void Scheduler::serve() {
  Lock Held(Mutex);
  auto HasLanes = [&](Team Side) { return hasLanes(Side); };
  try {
    while (llvm::any_of(Teams, HasLanes) && mayGoOn()) {
      if (Lanes *Due = nextTurn()) {
        takeTurn(Due->extract(Due->begin()), Held);
        Changed.notify_all();
      } else {
        Changed.wait(Held);
      }
    }
  } catch (const std::bad_alloc &) {
    finish(SearchEnd::OutOfMemory);
  }
  // A lane may have given up for the deadline, and left no other.
  if (Work.Limit.hasPassed())
    mayGoOn();
  Changed.notify_all();
}

std::optional<SearchEnd> Scheduler::run(unsigned Threads) {
  std::vector<std::thread> Others;
  try {
    for (unsigned Count = 1; Count < Threads; ++Count)
      Others.emplace_back([this] { serve(); });
  } catch (const std::exception &) {
    // The system has no room for another thread; those that run do its work.
  }
  serve();
  for (std::thread &Other : Others)
    Other.join();
  drop([](const Lane &) { return true; });
  return End;
}

} // namespace unrealc
