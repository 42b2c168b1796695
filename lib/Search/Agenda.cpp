//===- Agenda.cpp - Sharing time among strategies -------------------------===//

#include "Agenda.h"

#include "unrealc/Support/Log.h"

#include <thread>

namespace unrealc::search {

void Agenda::clear(unsigned Depth, uint64_t Clock) {
  if (Depth <= Result.ClearDepth)
    return;
  Result.ClearDepth = Depth;
  OnClear(Clock);
}

void Agenda::finish(SearchEnd End) {
  if (!std::exchange(Finished, true))
    Result.End = End;
  Limit.stop();
}

bool Agenda::checkLimits() {
  if (Limit.hasPassed())
    finish(Limit.wasStopped() ? SearchEnd::Interrupted : SearchEnd::OutOfTime);
  if (Options.MaxTicks && Result.Ticks >= *Options.MaxTicks)
    finish(SearchEnd::OutOfTicks);
  return !Finished;
}

void Agenda::takeTurn(std::list<Slot>::iterator Turn, Lock &Held) {
  Lane &T = Turn->Work;
  Turn->Busy = true;
  uint64_t Before = Turn->Started ? Turn->Started->ticks() : 0;
  if (!Turn->Started)
    Turn->Started = T.Start(T.Clock);
  if (!Turn->Started) {
    Slots.erase(Turn);
    // It may have given up for a limit, and left no other task.
    if (Limit.hasPassed())
      checkLimits();
    return;
  }

  Held.unlock();
  Strategy::Outcome Outcome = Turn->Started->step();
  Held.lock();

  uint64_t Spent = Turn->Started->ticks() - Before + 1;
  T.Clock += Spent * T.Weight;
  Result.Ticks += Spent;
  if (T.Side == Team::Infinite)
    InfiniteTicks += Spent;
  ++Result.Steps;
  if (T.Depth != NoIndex)
    Result.TriedDepth = std::max(Result.TriedDepth, T.Depth);
  Turn->Busy = false;
  if (Options.OnProgress)
    Options.OnProgress(Result);
  if (Outcome == Strategy::Outcome::Going)
    return;

  logProgress(
      T.Name + ": " +
      (Outcome == Strategy::Outcome::Refuted ? "a counterexample" : "none") +
      " after " + Twine(Turn->Started->ticks()) + " ticks");
  if (Outcome == Strategy::Outcome::Refuted && !Finished) {
    Result.Proof = Turn->Started->found();
    finish(SearchEnd::Refuted);
  } else if (Outcome == Strategy::Outcome::Cleared) {
    clear(T.Depth, T.Clock);
  }
  Slots.erase(Turn);
}

std::list<Agenda::Slot>::iterator Agenda::nextTurn() {
  uint64_t FiniteTicks = Result.Ticks - InfiniteTicks;
  Team Due = FiniteTicks <= FiniteHeadStart + InfiniteTicks / InfiniteShare
                 ? Team::Finite
                 : Team::Infinite;
  auto Rank = [&](const Slot &S) {
    return std::tuple(S.Busy, S.Work.Side != Due, S.Work.Clock);
  };
  return std::min_element(
      Slots.begin(), Slots.end(),
      [&](const Slot &A, const Slot &B) { return Rank(A) < Rank(B); });
}

void Agenda::serve() {
  Lock Held(Mutex);
  try {
    while (!Slots.empty() && checkLimits()) {
      Slots.remove_if([&](const Slot &S) {
        return !S.Busy && S.Work.Depth <= Result.ClearDepth;
      });
      auto Turn = nextTurn();
      if (Turn == Slots.end())
        break;
      if (Turn->Busy) {
        Changed.wait(Held);
        continue;
      }
      takeTurn(Turn, Held);
      Changed.notify_all();
    }
  } catch (const std::bad_alloc &) {
    if (!Held)
      Held.lock();
    finish(SearchEnd::OutOfMemory);
  }
  Changed.notify_all();
}

SearchResult Agenda::run(SearchEnd IfIdle) {
  std::vector<std::thread> Others;
  try {
    for (unsigned Count = 1; Count < Options.Threads; ++Count)
      Others.emplace_back([this] { serve(); });
  } catch (const std::exception &) {
    // The system has no room for another thread; those that run do its work.
  }
  serve();
  for (std::thread &Other : Others)
    Other.join();
  finish(IfIdle);
  Slots.clear();
  return std::move(Result);
}

} // namespace unrealc::search
