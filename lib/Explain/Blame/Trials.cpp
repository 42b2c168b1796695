//===- Trials.cpp - Questions about a specification, on a budget ----------===//

#include "Trials.h"

#include "Coarsen.h"
#include "unrealc/Check/Checker.h"
#include "unrealc/IR/Walk.h"
#include "unrealc/Search/Search.h"
#include "unrealc/Synthesis/Builder.h"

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

Architecture withAbsentFaultsLow(Architecture Arch) {
  Context &Ctx = *Arch.Ctx;
  if (llvm::none_of(Arch.Signals, [](const Signal &S) {
        return S.Kind == SignalKind::Control;
      }))
    return Arch;
  for (Scenario &S : Arch.Scenarios) {
    Substitution Lower(Ctx, [&](SignalId Id) {
      return Arch.staysLow(S, Id) ? Ctx.constant(false) : Ctx.var(Id);
    });
    for (Requirement &R :
         llvm::concat<Requirement>(S.Assumptions, S.Guarantees))
      R.Condition = Lower(R.Condition);
  }
  return Arch;
}

Outcome Trials::replay(const Architecture &Arch, const Counterexample &Proof) {
  if (!spend(SetUpTicks))
    return Outcome::Unknown;
  Validity Found = check(Arch, Proof, Effort(*this, left())).Outcome;
  if (Found == Validity::Undecided)
    return Outcome::Unknown;
  return Found == Validity::Valid ? Outcome::Refuted : Outcome::Survived;
}

/// The search clears a depth by filling in a table, view by view, which takes
/// long even where "pass on what you heard" would do.
static bool simpleSystemSurvives(const Architecture &Arch, unsigned Depth,
                                 Effort Work) {
  Architecture Small = coarsened(Arch);
  if (Small.Scenarios.empty())
    return true;
  if (Work.left() <
      RunsInAStep * ticksToEncode(Small, Small.requirements(), Depth))
    return false;
  std::unique_ptr<synthesis::Builder> Simple =
      synthesis::fitShapes(Small, Work.Limit, Depth);
  // Small designs get twice the share: it is a few milliseconds, and often
  // decides.
  constexpr size_t FewSignals = 64;
  uint64_t Rate = Small.Signals.size() <= FewSignals ? 2 : 1;
  bool Survives = Simple->realizesWithin(Rate * Work.left(), Work.Limit);
  // While the answers come, the questions may go on for longer.
  Work.spend(Simple->ticks() / (Survives ? 3 : Rate));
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
  SearchOptions Options;
  Options.MinDepth = Depth;
  Options.MaxDepth = Depth;
  SearchResult Found = unrealc::runSearch(Arch, Options, *this);
  if (Found.End == SearchEnd::Refuted)
    return Outcome::Refuted;
  bool IsClear = Found.End == SearchEnd::Realizable ||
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
  if (isOver() || !fitsInAMoment(Arch))
    return Outcome::Unknown;
  Effort Work(*this, MomentTicks);
  std::optional<bool> Wins = synthesis::winsSeeingAll(Arch, Work);
  return !Wins   ? Outcome::Unknown
         : *Wins ? Outcome::Survived
                 : Outcome::Refuted;
}

bool Trials::findsProtocol(const Architecture &Arch) {
  if (isOver() || !fitsInAMoment(Arch))
    return false;
  std::unique_ptr<synthesis::Builder> Maker = synthesis::fitShapes(Arch, Limit);
  bool Found = Maker->realizesWithin(std::min(left(), MomentTicks), Limit);
  spend(Maker->ticks());
  return Found;
}

bool Trials::findsRuns(const Architecture &Arch) {
  Effort Work(*this, std::min(left(), MomentTicks));
  return !isOver() && fitsInAMoment(Arch) &&
         unrealc::runSearch(Arch, {}, Work).End == SearchEnd::Refuted;
}

} // namespace unrealc
