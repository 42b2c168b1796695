//===- Search.cpp - Which engines run at which depths ---------------------===//
// Showing that a depth holds no counterexample can be far harder than finding
// one a step deeper. So beside the least depth that is not yet clear, the
// search climbs a ladder of depths from the furthest offset that a formula
// names.

#include "unrealc/Portfolio/Search.h"
#include "Scheduler.h"
#include "unrealc/Engines/Engines.h"
#include "unrealc/Model/NormalForm.h"
#include "unrealc/Support/Limits.h"
#include "unrealc/Support/Log.h"

#include <set>

namespace unrealc {

using namespace search;

namespace {

/// Size times steps, beyond which no depth is tried.
constexpr uint64_t LargestUnrolling = 20'000'000;

class Planner {
public:
  Planner(const Architecture &Arch, const SearchOptions &Options, Effort &Whole)
      : Arch(Arch), Options(Options), Work(Whole), Links(Arch),
        Negations(negateScenarios(Arch, Ctx)), Ahead(reachOf(Negations)),
        // A greatest depth asks about prefixes only.
        Asked{Links, Negations, Options.Horizon,
              Options.NeedsRuns || Options.MaxDepth},
        Lanes(Work) {
    for (Formula F : postOrder(Negations))
      Size += 1 + F.operands().size();
    uint64_t Fits = LargestUnrolling / Size;
    MaxDepth = std::min<uint64_t>(
        Options.MaxDepth.value_or(limits::LookAhead + 1),
        Ahead.Bounded ? Ahead.Offset + 1 : std::max(Fits, Ahead.Offset + 1));
    MinDepth = std::min(Options.MinDepth, MaxDepth);
    Lanes.OnTurn = [this](Lane &Own, double Clock, Reply Answer) {
      onTurn(Own, Clock, std::move(Answer));
    };
  }

  SearchResult run();

private:
  bool has(Team Side) const {
    return !enginesOf(Side, Options.Engines).empty();
  }
  void addAttempts(Team Side, const Question &About, unsigned Depth,
                   double Weight, double Clock);
  void addRung(unsigned Rung, double Clock);
  void addDepth(unsigned Depth, unsigned Weight, double Clock);
  void clear(unsigned Depth, double Clock, const Table *Survivor);
  void onTurn(Lane &Own, double Clock, Reply Answer);
  void refute(Proof Claim, std::optional<Checked<Proof>> Accepted);
  void realize(std::function<std::optional<synthesis::Protocol>(Effort &)> Make,
               uint64_t MomentTicks);
  void conclude(SearchEnd End, ArrayRef<Team> Plainer, uint64_t MomentTicks);

  const Architecture &Arch;
  const SearchOptions &Options;
  Effort Work;
  Wiring Links;
  Context Ctx;
  std::vector<Formula> Negations;
  Reach Ahead;
  Question Asked;
  /// Signals and operands: what one step adds to an unrolling.
  uint64_t Size = 1 + Arch.Signals.size();
  unsigned MinDepth, MaxDepth;
  std::set<unsigned> Added;
  Scheduler Lanes;
  SearchResult Result;
  /// Once there is an answer: how the search ends, and until when it looks for
  /// a plainer one.
  std::optional<SearchEnd> Answered;
  uint64_t MomentEnds = 0;
  std::optional<Deadline> MomentLimit;
  /// Makes the protocol, from the engine that is kept for it.
  std::function<std::optional<synthesis::Protocol>(Effort &)> MakeProtocol;
  std::vector<Lane> Winners;
};

} // namespace

void Planner::addAttempts(Team Side, const Question &About, unsigned Depth,
                          double Weight, double Clock) {
  for (const EngineRow &Row : enginesOf(Side, Options.Engines))
    for (Attempt &Try : Row.Plan(About)) {

      Try.Weight *= Weight;

      double Start = Clock + Try.Delay;
      Lanes.add({Side, Depth, std::move(Try), nullptr, Row.Name, About.Prefix},
                Start);
    }
}

void Planner::addRung(unsigned Rung, double Clock) {
  uint64_t Depth = std::min<uint64_t>(MaxDepth, Ahead.Offset + (1U << Rung));
  auto Climb = [=](double Now) {
    addDepth(Depth, 1 + Rung, Now);
    if (Depth < MaxDepth)
      addRung(Rung + 1, 2 * Now);
  };
  Lanes.add({Team::Finite, NoIndex, {}, Climb}, Clock);
}

void Planner::addDepth(unsigned Depth, unsigned Weight, double Clock) {
  if (Depth < MinDepth || Depth > MaxDepth || Depth <= Result.ClearDepth ||
      !Added.insert(Depth).second)
    return;
  auto Unroll = [=](double Now) {
    std::optional<Question> Deep = atDepth(Asked, Depth, Work.Limit);
    // An unrolling that was cut short would clear the depth falsely.
    if (Work.Limit.hasPassed())
      return;
    uint64_t Ticks = 6 * Depth * Size;
    Lanes.charge(Team::Finite, Ticks);
    if (Deep)
      addAttempts(Team::Finite, *Deep, Depth, Weight, Now + Ticks);
    else
      clear(Depth, Now + Ticks, nullptr);
  };
  Lanes.add({Team::Finite, Depth, {}, Unroll}, Clock);
}

void Planner::clear(unsigned Depth, double Clock, const Table *Survivor) {
  Result.ClearDepth = Depth;
  Lanes.drop([&](const Lane &Other) { return Other.Subject <= Depth; });
  if (!Ahead.Bounded || Depth <= Ahead.Offset)
    return addDepth(Depth + 1, 1, Clock);
  realize([=](Effort &) { return fromTable(Arch, Survivor); },
          30'000'000 + Work.spent());
}

/// An answer that is hard to read stands only if the teams \p Plainer find no
/// other within \p MomentTicks.
void Planner::conclude(SearchEnd End, ArrayRef<Team> Plainer,
                       uint64_t MomentTicks) {
  if (std::exchange(Answered, End) || MomentTicks == 0)
    return Lanes.finish(End);
  MomentLimit.emplace(Work.Limit.remaining() / 4);
  MomentEnds = Work.spent() + MomentTicks;
  // The limit is on finding an answer, and there is one.
  Work.allowMore(MomentTicks);
  Lanes.drop([&](const Lane &Other) {
    return !llvm::is_contained(Plainer, Other.Side);
  });
}

void Planner::refute(Proof Claim, std::optional<Checked<Proof>> Accepted) {
  // Runs are easier to read than gates.
  bool IsRough = std::holds_alternative<Counterplay>(Claim);
  Result.Claim = std::move(Claim);
  Result.Accepted = std::move(Accepted);
  conclude(SearchEnd::Refuted, {Team::Finite, Team::Infinite},
           IsRough ? 20'000'000 : 0);
}

void Planner::realize(
    std::function<std::optional<synthesis::Protocol>(Effort &)> Make,
    uint64_t MomentTicks) {
  if (Answered == SearchEnd::Refuted)
    return Lanes.finish(SearchEnd::Refuted);
  MakeProtocol = std::move(Make);
  conclude(SearchEnd::Realized, Team::Building,
           Options.IsForPeople ? MomentTicks : 0);
}

void Planner::onTurn(Lane &Own, double Clock, Reply Answer) {
  ++Result.Steps;
  if (Own.Subject != NoIndex)
    Result.TriedDepth = std::max(Result.TriedDepth, Own.Subject);
  if (Options.OnProgress)
    Options.OnProgress(Result);
  auto Log = [&](StringRef What) {
    logProgress(
        Own.EngineName + ", " +
        (Own.Kept ? "depth " + std::to_string(Own.Subject) + ", " : "") +
        Own.Try.Name() + ": " + What + " after " + Twine(Own.Started->ticks()) +
        " ticks");
  };
  match(
      Answer, [](Working) {},
      [&](Exhausted &None) {
        Log("none");
        if (!None.Protocols.empty()) {
          ++Result.ClosedShapes;
          Result.LastClosedShape = std::move(None.Protocols);
        }
      },
      [&](Cleared Clear) {
        Log("none");
        clear(Own.Subject, Clock, Clear.Survivor);
        if (MakeProtocol)
          Winners.push_back(std::move(Own));
      },
      [&](Drafted &Draft) {
        Log("a protocol");
        realize(Draft.Finish, Draft.IsRough ? 5'000'000 : 0);
        Winners.push_back(std::move(Own));
      },
      [&](Proof &Claim) {
        Log("a counterexample");
        refute(std::move(Claim), std::nullopt);
      },
      [&](Checked<Proof> &Accepted) {
        Log("a counterexample");
        refute(*Accepted, Accepted);
      },
      // No goal was asked about.
      [](Trace &) {}, [](Invariant &) {}, [](Checked<Goal> &) {});
  if (MomentLimit && (MomentLimit->hasPassed() || Work.spent() >= MomentEnds))
    Lanes.finish(*Answered);
  // A greatest depth asks for a quick answer.
  constexpr uint64_t BriefTicks = 10'000'000;
  if (Options.MaxDepth && !Answered && !Lanes.hasLanes(Team::Finite) &&
      Lanes.ticksOf(Team::Building) + Lanes.ticksOf(Team::Playing) > BriefTicks)
    Lanes.drop([](const Lane &) { return true; });
}

SearchResult Planner::run() {
  bool PrefixHelps = Ahead.Bounded || llvm::any_of(Negations, prefixCanSettle);
  for (Team Side : {Team::Infinite, Team::Building, Team::Playing}) {
    if (!has(Side) ||
        (Side == Team::Infinite && (Ahead.Bounded || Options.MaxDepth)))
      continue;
    Lanes.setShare(Side, shareOf(Side, Asked, Size));
    Lanes.add({Side,
               NoIndex,
               {},
               [=](double) { addAttempts(Side, Asked, NoIndex, 1, 0); }},
              0);
  }
  if (PrefixHelps && has(Team::Finite)) {
    addDepth(MinDepth, 1, 0);
    addRung(0, 800'000 + 200 * Size + 2 * Asked.setUpTicks());
  }
  std::optional<SearchEnd> End = Lanes.run(Options.Threads);
  Result.End = Answered                       ? *Answered
               : End                          ? *End
               : !PrefixHelps                 ? SearchEnd::NoPrefixHelps
               : Result.ClearDepth < MaxDepth ? SearchEnd::NoEngineLeft
                                              : SearchEnd::DepthLimit;
  if (MakeProtocol && Options.MakesProtocol) {
    Deadline Limit(Options.IsForPeople ? Work.Limit.remaining() / 4 : 0,
                   &Work.Limit);
    Effort Shrinking(Limit, 15'000'000 + Lanes.ticksOf(Team::Building) / 4);
    Result.Made = MakeProtocol(Shrinking);
  }
  return std::move(Result);
}

SearchResult runSearch(const Architecture &Arch, const SearchOptions &Options,
                       Effort &Work) {
  return Planner(Arch, Options, Work).run();
}

} // namespace unrealc
