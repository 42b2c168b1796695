//===- Agenda.cpp - Sharing time among strategies -------------------------===//

#include "Agenda.h"

#include "unrealc/Support/Log.h"

#include <thread>

namespace unrealc::search {

void Agenda::addBuilders(uint64_t HeadStart) {
  BuildersWait = HeadStart;
  // They belong to the caller, who asks the winner for its protocol.
  for (Strategy *Builder : Options.Builders)
    add({"building",
         NoIndex,
         1,
         0,
         nullptr,
         Team::Building,
         {Builder, [](Strategy *) {}}});
}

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
  if (Turn->Side == Team::Building)
    BuildingTicks += Spent;
  ++Result.Steps;
  if (Turn->Depth != NoIndex)
    Result.TriedDepth = std::max(Result.TriedDepth, Turn->Depth);
  Turn->Busy = false;
  if (Options.OnProgress)
    Options.OnProgress(Result);
  if (Outcome == Strategy::Outcome::Going)
    return;

  logProgress(Turn->Name + ": " +
              (Outcome == Strategy::Outcome::Refuted    ? "a counterexample"
               : Outcome == Strategy::Outcome::Realized ? "a protocol"
                                                        : "none") +
              " after " + Twine(Turn->Started->ticks()) + " ticks");
  if (Outcome == Strategy::Outcome::Refuted && !Finished) {
    Result.Proof = Turn->Started->found();
    finish(SearchEnd::Refuted);
  } else if (Outcome == Strategy::Outcome::Realized && !Finished) {
    Result.Winner = Turn->Started.get();
    finish(SearchEnd::Realized);
  } else if (Outcome == Strategy::Outcome::Hopeless) {
    IsHopeless = true;
  } else if (Outcome == Strategy::Outcome::Cleared) {
    if (Turn->Depth > Result.ClearDepth)
      Result.Survivor = Turn->Started->survivor();
    clear(Turn->Depth, Turn->Clock);
  }
  Lanes.erase(Turn);
}

std::list<Lane>::iterator Agenda::nextTurn() {
  uint64_t Refuting = Work.spent() - BuildingTicks,
           FiniteTicks = Refuting - InfiniteTicks;
  Team Due = FiniteTicks <= FiniteHeadStart + InfiniteTicks / InfiniteShare
                 ? Team::Finite
                 : Team::Infinite;
  // Most refutations are quick, so builders get little at first, and then most.
  uint64_t Waited = Refuting - std::min(Refuting, BuildersWait),
           Early = std::min(Waited, 10 * BuildersWait + 15'000'000);
  if (BuildingTicks < Early / 8 + 2 * (Waited - Early))
    Due = Team::Building;
  auto Rank = [&](const Lane &L) {
    return std::tuple(L.Busy, L.Side != Due, L.Side == Team::Building, L.Clock);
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
        return !L.Busy && (L.Depth <= Result.ClearDepth ||
                           (IsHopeless && L.Side == Team::Building));
      });
      // A greatest depth asks for a quick answer.
      if (Options.MaxDepth && BuildingTicks > 10'000'000 &&
          llvm::all_of(Lanes,
                       [](const Lane &L) { return L.Side == Team::Building; }))
        break;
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
