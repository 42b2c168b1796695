//===- Search.cpp - Which strategies run at which depths ------------------===//
// Showing that a depth holds no counterexample can be far harder than finding
// one a step deeper. So beside the least depth that is not yet clear, the
// search climbs a ladder of depths from the furthest offset that a formula
// names.

#include "unrealc/Search/Search.h"

#include "Agenda.h"
#include "Finite/FiniteStrategies.h"
#include "Induction/InductionLanes.h"
#include "Infinite/InfiniteLanes.h"
#include "Listing/ListRuns.h"
#include "unrealc/IR/Temporal.h"
#include "unrealc/Support/Limits.h"

#include <set>

namespace unrealc {

using namespace search;

namespace {

/// The head start, in ticks, of a lane over the one that it stands in for.
constexpr uint64_t HeadStart = 200'000;
/// By number of runs: the weight of a splice.
constexpr std::array<unsigned, 6> SpliceWeights{0, 2, 1, 1, 3, 8};
/// Size times steps, beyond which no depth is tried.
constexpr uint64_t LargestUnrolling = 20'000'000;

/// A lane cannot be stopped while it sets itself up, which on a design with
/// many signals takes longer than most proofs. So there, each waits for the
/// last.
uint64_t waitOnLargeDesign(const Architecture &Arch) {
  constexpr uint64_t Small = 4000, TicksPerSignal = 4000;
  return TicksPerSignal *
         (std::max<uint64_t>(Arch.Signals.size(), Small) - Small);
}

class Planner {
public:
  Planner(const Architecture &Arch, const SearchOptions &Options, Effort &Work)
      : Links(Arch), Negations(negateScenarios(Arch, Ctx)),
        Ahead(reachOf(Negations)), PrefixesOnly(Options.MaxDepth.has_value()),
        MinDepth(Options.MinDepth), Lanes(Options, Work) {
    for (Formula F : postOrder(Negations))
      Size += 1 + F.operands().size();
    uint64_t Fits = LargestUnrolling / Size;
    MaxDepth = std::min<uint64_t>(
        Options.MaxDepth.value_or(limits::LookAhead + 1),
        Ahead.Bounded ? Ahead.Offset + 1 : std::max(Fits, Ahead.Offset + 1));
    MinDepth = std::min(MinDepth, MaxDepth);
  }

  SearchResult run() {
    Lanes.addBuilders(2 * HeadStart + 400 * Size + 4 * Wait);
    bool PrefixHelps =
        Ahead.Bounded || llvm::any_of(Negations, prefixCanSettle);

    // A finite proof is easier to read, so it gets the first chance.
    if (!Ahead.Bounded && !PrefixesOnly)
      addInfiniteLanes(Lanes, Links, Negations,
                       10 * HeadStart + 400 * Size + 2 * Wait);
    if (!Ahead.Bounded && !PrefixesOnly)
      addInductionLanes(Lanes, Links);
    if (!PrefixHelps)
      return Lanes.run(SearchEnd::NoPrefixHelps);
    Lanes.OnClear = [this](uint64_t Clock) {
      unsigned Clear = Lanes.progress().ClearDepth;
      if (Ahead.Bounded && Clear > Ahead.Offset)
        Lanes.finish(SearchEnd::Realizable);
      else
        addDepth(Clear + 1, 1, Clock);
    };
    addDepth(MinDepth, 1, 0);
    addRung(0, 4 * HeadStart + 200 * Size + 2 * Wait);
    return Lanes.run(SearchEnd::DepthLimit);
  }

private:
  using SharedViolations = std::shared_ptr<const PrefixViolations>;

  void addRung(unsigned Rung, uint64_t Clock) {
    uint64_t Depth = std::min<uint64_t>(MaxDepth, Ahead.Offset + (1U << Rung));
    Lanes.add({"", NoIndex, 1, Clock, [=](uint64_t Now) {
                 addDepth(Depth, 1 + Rung, Now);
                 if (Depth < MaxDepth)
                   addRung(Rung + 1, 2 * Now);
                 return nullptr;
               }});
  }

  void addDepth(unsigned Depth, unsigned Weight, uint64_t Clock) {
    if (Depth < MinDepth || Depth > MaxDepth || !Added.insert(Depth).second)
      return;
    auto Unroll = [=](uint64_t Now) {
      auto Target = std::make_shared<const PrefixViolations>(
          Links, Negations, Depth, &Lanes.limit());
      // An unrolling that was cut short would clear the depth falsely.
      if (Lanes.limit().hasPassed())
        return nullptr;
      Now += Lanes.charge(6 * Depth * Size);
      if (Target->isEmpty())
        Lanes.clear(Depth, Now);
      else
        addStrategies(Target, Weight, Now);
      return nullptr;
    };
    Lanes.add({"", Depth, 1, Clock, Unroll});
  }

  void addStrategies(const SharedViolations &Target, unsigned Weight,
                     uint64_t Clock) {
    addSplice(Target, 1, Weight, Clock);
    // Growth encodes all scenarios in its first step, which it pays for in
    // advance.
    Clock += HeadStart / 8 + 60 * Target->size() + Wait;
    addGrowth(Target, Bandwidth::Declared, Weight, Clock);
    if (Links.HasBitLinks)
      addGrowth(Target, Bandwidth::Unlimited, Weight, Clock + HeadStart);
    if (isWorthListing(Links))
      Lanes.add({("depth " + Twine(Target->depth()) + ", listing").str(),
                 Target->depth(), Weight, Clock + 4 * HeadStart,
                 [=](uint64_t) { return listRuns(*Target, Lanes.limit()); }});
  }

  void addGrowth(const SharedViolations &Target, Bandwidth Messages,
                 unsigned Weight, uint64_t Clock) {
    StringRef Kind = Messages == Bandwidth::Declared ? "declared" : "unlimited";
    Lanes.add(
        {("depth " + Twine(Target->depth()) + ", " + Kind + " messages").str(),
         Target->depth(), Weight, Clock,
         [=](uint64_t) { return growRuns(*Target, Messages, Lanes.limit()); }});
  }

  void addSplice(const SharedViolations &Target, unsigned Count,
                 unsigned Weight, uint64_t Clock) {
    Lanes.add(
        {("depth " + Twine(Target->depth()) + ", splice of " + Twine(Count))
             .str(),
         Target->depth(), Weight * SpliceWeights[Count], Clock,
         [=](uint64_t Now) {
           if (Count + 1 < SpliceWeights.size())
             addSplice(Target, Count + 1, Weight,
                       Now + (Count - 1) * Wait +
                           (Count < 3 ? HeadStart / 4
                                      : 10 * HeadStart + 100 * Target->size()));
           return spliceRuns(*Target, Count, Lanes.limit());
         }});
  }

  Wiring Links;
  Context Ctx;
  std::vector<Formula> Negations;
  Reach Ahead;
  /// Signals and operands: what one step adds to an unrolling.
  uint64_t Size = 1 + Links.Arch.Signals.size();
  uint64_t Wait = waitOnLargeDesign(Links.Arch);
  bool PrefixesOnly;
  unsigned MinDepth, MaxDepth;
  std::set<unsigned> Added;
  Agenda Lanes;
};

} // namespace

SearchResult runSearch(const Architecture &Arch, const SearchOptions &Options,
                       Effort &Work) {
  return Planner(Arch, Options, Work).run();
}

} // namespace unrealc
