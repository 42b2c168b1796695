//===- Trials.cpp - Questions about a specification, on a budget ----------===//

#include "unrealc/Portfolio/Trials.h"

#include "Coarsen.h"
#include "unrealc/Engines/Engines.h"
#include "unrealc/IR/Walk.h"

namespace unrealc {

/// The ticks that it takes to set up a solver, and to encode one value.
constexpr uint64_t SetUpTicks = 5'000, ValueTicks = 10;
constexpr uint64_t RunsInAStep = 8;

/// What it takes to encode \p Depth steps of \p Conditions.
static uint64_t ticksToEncode(const Architecture &Arch,
                              ArrayRef<Formula> Conditions, unsigned Depth) {
  uint64_t Values = Arch.Signals.size();
  for (Formula F : postOrder(Conditions))
    Values += F.operands().size();
  return ValueTicks * Values * Depth;
}

SearchOptions Trials::asking(ArrayRef<Team> Sides) const {
  SearchOptions Options;
  Options.Engines = enginesOf(Sides, Engines);
  return Options;
}

Outcome Trials::replay(const Architecture &Arch, const Proof &Claim) {
  if (!spend(SetUpTicks))
    return Outcome::Unknown;
  Validity Found = check(Arch, Claim, Effort(*this, left())).Outcome;
  if (Found == Validity::Undecided)
    return Outcome::Unknown;
  return Found == Validity::Valid ? Outcome::Refuted : Outcome::Survived;
}

/// The search clears a depth by filling in a table, view by view, which takes
/// long even where "pass on what you heard" would do.
bool Trials::simpleSystemSurvives(const Architecture &Arch, unsigned Depth,
                                  Effort Work) {
  Architecture Small = coarsened(Arch);
  if (Small.Scenarios.empty())
    return true;
  if (Work.left() <
      RunsInAStep * ticksToEncode(Small, Small.requirements(), Depth))
    return false;
  SearchOptions Options = asking(Team::Building);
  Options.Horizon = Depth;
  // Small designs get twice the share: it is a few milliseconds, and often
  // decides.
  constexpr size_t FewSignals = 64;
  uint64_t Rate = Small.Signals.size() <= FewSignals ? 2 : 1;
  Effort Fitting(Limit, Rate * Work.left());
  bool Survives = runSearch(Small, Options, Fitting).End == SearchEnd::Realized;
  // While the answers come, the questions may go on for longer.
  Work.spend(Fitting.spent() / (Survives ? 3 : Rate));
  return Survives;
}

Outcome Trials::search(const Architecture &Arch, unsigned Depth) {
  if (isOver())
    return Outcome::Unknown;
  if (simpleSystemSurvives(Arch, Depth, Effort(*this, left() - left() / 4)))
    return Outcome::Survived;

  // The search overruns its limit by a whole step, which encodes several runs.
  uint64_t RunTicks = ticksToEncode(Arch, Arch.requirements(), Depth);
  if (!spend(SetUpTicks + RunTicks) || left() < RunsInAStep * RunTicks)
    return Outcome::Unknown;
  SearchOptions Options = asking(Team::Finite);
  Options.MinDepth = Depth;
  Options.MaxDepth = Depth;
  SearchResult Found = runSearch(Arch, Options, *this);
  if (Found.End == SearchEnd::Refuted)
    return Outcome::Refuted;
  bool IsClear = Found.End == SearchEnd::Realized ||
                 Found.End == SearchEnd::NoPrefixHelps ||
                 Found.ClearDepth >= Depth;
  return IsClear ? Outcome::Survived : Outcome::Unknown;
}

/// Questions about infinite runs need never end, and are worth only a moment.
constexpr uint64_t MomentTicks = 2'000'000;

static bool fitsInAMoment(const Architecture &Arch) {
  return RunsInAStep * ticksToEncode(Arch, Arch.requirements(), 2) <=
         MomentTicks;
}

Outcome Trials::playSeeingAll(const Architecture &Arch) {
  if (isOver() || !fitsInAMoment(Arch) || asking(Team::Playing).Engines.empty())
    return Outcome::Unknown;
  Effort Work(*this, MomentTicks);
  std::optional<bool> Wins = search::winsSeeingAll(Arch, Work);
  return !Wins   ? Outcome::Unknown
         : *Wins ? Outcome::Survived
                 : Outcome::Refuted;
}

bool Trials::findsProtocol(const Architecture &Arch) {
  Effort Work(*this, MomentTicks);
  return !isOver() && fitsInAMoment(Arch) &&
         runSearch(Arch, asking(Team::Building), Work).End ==
             SearchEnd::Realized;
}

bool Trials::findsRuns(const Architecture &Arch) {
  Effort Work(*this, MomentTicks);
  return !isOver() && fitsInAMoment(Arch) &&
         runSearch(Arch, asking({Team::Finite, Team::Infinite}), Work).End ==
             SearchEnd::Refuted;
}

} // namespace unrealc
