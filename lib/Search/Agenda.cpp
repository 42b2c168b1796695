//===- Agenda.cpp - Sharing time among strategies -------------------------===//

#include "Agenda.h"

#include "unrealc/Support/Log.h"

#include <thread>

namespace unrealc::search {

void Agenda::addBuilders(uint64_t HeadStart) {
  BuildersWait = HeadStart;
  // They belong to the caller, who asks the winner for its protocol.
  auto Add = [&](const char *Name, Strategy *Theirs, Team Side) {
    if (Theirs)
      add({Name, NoIndex, 1, 0, nullptr, Side, {Theirs, [](Strategy *) {}}});
  };
  Add("building", Options.Builder, Team::Building);
  Add("playing", Options.Player, Team::Playing);
}

void Agenda::clear(unsigned Depth, uint64_t Clock) {
  if (Depth <= Result.ClearDepth)
    return;
  Result.ClearDepth = Depth;
  OnClear(Clock);
}

void Agenda::finish(SearchEnd End) {
  if (!std::exchange(Finished, true))
    Result.End = Result.Proof.Play ? SearchEnd::Refuted : End;
  Limit.stop();
}

bool Agenda::checkLimits() {
  if (Limit.hasPassed())
    finish(Limit.wasStopped() ? SearchEnd::Interrupted : SearchEnd::OutOfTime);
  if (Work.left() == 0 || Work.spent() >= RunsWantedUntil)
    finish(SearchEnd::OutOfTicks);
  return !Finished;
}

/// Runs are easier to read than gates, so they get a moment more, if there is
/// time.
void Agenda::take(const Counterexample &Proof) {
  constexpr uint64_t MomentTicks = 20'000'000;
  Result.Proof = Proof;
  RunsWantedUntil = Work.spent() + MomentTicks;
  if (!Proof.Play || Work.Limit.remaining() < Work.Limit.elapsed())
    finish(SearchEnd::Refuted);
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
  if (Turn->Side == Team::Playing)
    PlayingTicks += Spent;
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
    take(Turn->Started->found());
  } else if (Outcome == Strategy::Outcome::Realized && !Finished) {
    Result.Winner = Turn->Started.get();
    finish(SearchEnd::Realized);

  } else if (Outcome == Strategy::Outcome::Cleared) {
    if (Turn->Depth > Result.ClearDepth)
      Result.Survivor = Turn->Started->survivor();
    clear(Turn->Depth, Turn->Clock);
  }
  Lanes.erase(Turn);
}

/// A distributed design is seldom lost to the all-seeing game alone.
bool Agenda::playerIsDue() const {
  uint64_t Others = Work.spent() - PlayingTicks;
  return Options.IsGame
             ? Others > 1'000'000 +
                            std::min<uint64_t>(PlayingTicks, 50'000'000) +
                            PlayingTicks / 4
             : Others > 30'000'000 + 20 * PlayingTicks;
}

std::list<Lane>::iterator Agenda::nextTurn() {
  uint64_t Refuting = Work.spent() - BuildingTicks - PlayingTicks,
           FiniteTicks = Refuting - InfiniteTicks;
  Team Due = FiniteTicks <= FiniteHeadStart + InfiniteTicks / InfiniteShare
                 ? Team::Finite
                 : Team::Infinite;
  // Most refutations are quick, so builders get little at first, and then most.
  uint64_t Waited = Refuting - std::min(Refuting, BuildersWait),
           Early = std::min(Waited, 10 * BuildersWait + 15'000'000);
  if (BuildingTicks < Early / 8 + 2 * (Waited - Early))
    Due = Team::Building;
  if (playerIsDue() && llvm::any_of(Lanes, [](const Lane &L) {
        return L.Side == Team::Playing && !L.Busy;
      }))
    Due = Team::Playing;
  auto Rank = [&](const Lane &L) {
    return std::tuple(L.Busy, L.Side != Due, std::max(L.Side, Team::Infinite),
                      L.Clock);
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
                           (Result.Proof.Play && L.Side == Team::Building));
      });
      // A greatest depth asks for a quick answer.
      if (Options.MaxDepth && BuildingTicks + PlayingTicks > 10'000'000 &&
          llvm::all_of(Lanes,
                       [](const Lane &L) { return L.Side >= Team::Building; }))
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
