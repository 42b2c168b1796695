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
  if (Work.left() == 0)
    finish(SearchEnd::OutOfTicks);
  return !Finished;
}

void Agenda::takeTurn(std::list<Lane>::iterator Turn, Lock &Held) {
  Turn->Busy = true;
  uint64_t Before = Turn->Started ? Turn->Started->ticks() : 0;
  if (!Turn->Started)
    Turn->Started = Turn->Start(Turn->Clock);
  if (!Turn->Started) {
    Lanes.erase(Turn);
    // It may have given up for a limit, and left no other lane.
    if (Limit.hasPassed())
      checkLimits();
    return;
  }

  Held.unlock();
  Strategy::Outcome Outcome = Turn->Started->step();
  Held.lock();

  uint64_t Spent = Turn->Started->ticks() - Before + 1;
  Turn->Clock += Spent * Turn->Weight;
  Work.spend(Spent);
  if (Turn->Side == Team::Infinite)
    InfiniteTicks += Spent;
  ++Result.Steps;
  if (Turn->Depth != NoIndex)
    Result.TriedDepth = std::max(Result.TriedDepth, Turn->Depth);
  Turn->Busy = false;
  if (Options.OnProgress)
    Options.OnProgress(Result);
  if (Outcome == Strategy::Outcome::Going)
    return;

  logProgress(
      Turn->Name + ": " +
      (Outcome == Strategy::Outcome::Refuted ? "a counterexample" : "none") +
      " after " + Twine(Turn->Started->ticks()) + " ticks");
  if (Outcome == Strategy::Outcome::Refuted && !Finished) {
    Result.Proof = Turn->Started->found();
    finish(SearchEnd::Refuted);
  } else if (Outcome == Strategy::Outcome::Cleared) {
    clear(Turn->Depth, Turn->Clock);
  }
  Lanes.erase(Turn);
}

std::list<Lane>::iterator Agenda::nextTurn() {
  uint64_t FiniteTicks = Work.spent() - InfiniteTicks;
  Team Due = FiniteTicks <= FiniteHeadStart + InfiniteTicks / InfiniteShare
                 ? Team::Finite
                 : Team::Infinite;
  auto Rank = [&](const Lane &L) {
    return std::tuple(L.Busy, L.Side != Due, L.Clock);
  };
  return std::min_element(
      Lanes.begin(), Lanes.end(),
      [&](const Lane &A, const Lane &B) { return Rank(A) < Rank(B); });
}

void Agenda::serve() {
  Lock Held(Mutex);
  try {
    while (!Lanes.empty() && checkLimits()) {
      Lanes.remove_if([&](const Lane &L) {
        return !L.Busy && L.Depth <= Result.ClearDepth;
      });
      auto Turn = nextTurn();
      if (Turn == Lanes.end())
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
  Lanes.clear();
  return std::move(Result);
}

} // namespace unrealc::search
