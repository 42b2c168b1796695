//===- GeneralizePrefix.cpp - From deadlines to never ---------------------===//
// Machine synthesis knows only a few runs and nothing of narrow links. A
// finite counterexample may have many runs and lean on bandwidth, so this
// covers what it misses: above all a finite conflict under an assumption such
// as `G F ready`.

#include "Finite.h"
#include "Infinite.h"
#include "unrealc/IR/Temporal.h"

namespace unrealc::search {
namespace {

/// \p Normal with each "for ever" cut to the next \p Steps steps. In a
/// violation, that is an eventuality of the specification given a deadline.
Formula withDeadlines(Context &Ctx, Formula Normal, unsigned Steps) {
  return BottomUp<Formula>()(Normal, [&](Formula F,
                                         ArrayRef<Formula> Operands) {
    if (!F.is(Op::Always) && !F.is(Op::Release))
      return Ctx.fold(F.op(), Operands, F.payload());
    Formula Releases = F.is(Op::Release) ? Operands[0] : Ctx.constant(false);
    Formula Cut = Operands.back();
    for (unsigned Step = 0; Step < Steps; ++Step)
      Cut = Ctx.all({Operands.back(), Ctx.any({Releases, Ctx.next(Cut)})});
    return Cut;
  });
}

class GeneralizePrefix : public Engine {
public:
  GeneralizePrefix(const Question &Asked, unsigned Steps, const Deadline &Limit)
      : Engine(Limit) {
    InfiniteViolations Target(Asked.Links, Asked.Negations);
    std::vector<Formula> Cut;
    for (Formula Violation : Target.FairViolations)
      Cut.push_back(withDeadlines(Ctx, Violation, Steps));
    Finite.emplace(Target.Links, Cut, reachOf(Cut).Offset + 2, &Limit);
    Prefixes = growRuns(*Finite, Bandwidth::Declared, Limit);
  }

  Reply step() override { return Prefixes ? findPrefix() : tryLoop(); }

private:
  Reply findPrefix() {
    std::optional<Counterexample> Runs = resumeForRuns(Prefixes, Work);
    if (!Runs)
      return Prefixes ? Reply(Working()) : Exhausted();
    Prefix = std::move(*Runs);
    States = Prefix.Depth;
    Period = 1;
    return Working();
  }

  /// The last steps of a prefix are often arbitrary, so shorter lassos count
  /// too.
  Reply tryLoop() {
    InfiniteRuns Found{Prefix};
    Found.Depth = States;
    for (Run &R : Found.Runs)
      for (auto &[Id, Choices] : R.Choices)
        Choices.resize(std::min<size_t>(Choices.size(), States));
    Found.Transitions = inTurn(States, Period);
    CheckResult Result =
        check(Finite->Links.Arch, Found, Effort(Work, FirstCheckTicks),
              CheckOptions::after(ticks()));
    if (Result.Accepted)
      return *Result.Accepted;
    if (++Period > States) {
      Period = 1;
      --States;
    }
    return States > 0 ? Reply(Working()) : Exhausted();
  }

  Context Ctx;
  std::optional<PrefixViolations> Finite;
  std::unique_ptr<Engine> Prefixes;
  Counterexample Prefix;
  /// The lasso to try next.
  unsigned States = 0, Period = 0;
};

} // namespace

Attempts planDeadlines(const Question &Asked) {
  constexpr unsigned Deadlines[] = {1, 2, 4, 8};
  unsigned Weight = hasFullInformation(Asked.Links) ? 4 : 1;
  Attempts All;
  for (unsigned Tier = 0; Tier < std::size(Deadlines); ++Tier)
    All.push_back(attempt<GeneralizePrefix>(
        "deadline of " + Twine(Deadlines[Tier]), Weight * (2 + Tier),
        delayOfTier(Tier + 1), Asked, Deadlines[Tier]));
  return All;
}

} // namespace unrealc::search
