//===- GeneralizePrefix.cpp - From deadlines to never ---------------------===//
// Machine synthesis knows only a few runs and nothing of narrow links. A
// finite counterexample may have many runs and lean on bandwidth, so this
// covers what it misses: above all a finite conflict under an assumption such
// as `G F ready`.

#include "Finite/FiniteStrategies.h"
#include "InfiniteStrategies.h"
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

class GeneralizePrefix : public Strategy {
public:
  GeneralizePrefix(const InfiniteViolations &Target, unsigned Steps,
                   const Deadline &Limit)
      : Strategy(Limit) {
    std::vector<Formula> Cut;
    for (Formula Violation : Target.FairViolations)
      Cut.push_back(withDeadlines(Ctx, Violation, Steps));
    Finite.emplace(Target.Links, Cut, reachOf(Cut).Offset + 2, &Limit);
    Prefixes = growRuns(*Finite, Bandwidth::Declared, Limit);
  }

  Outcome step() override { return Prefixes ? findPrefix() : tryLoop(); }

private:
  Outcome findPrefix() {
    if (Outcome Result = stepOf(*Prefixes); Result != Outcome::Refuted)
      return Result;
    Prefix = Prefixes->found();
    Prefixes.reset();
    States = Prefix.Depth;
    Period = 1;
    return Outcome::Going;
  }

  /// The last steps of a prefix are often arbitrary, so shorter lassos count
  /// too.
  Outcome tryLoop() {
    Found = Prefix;
    Found.Depth = States;
    for (Run &R : Found.Runs)
      for (auto &[Id, Choices] : R.Choices)
        Choices.resize(std::min<size_t>(Choices.size(), States));
    Found.Transitions = inTurn(States, Period);
    CheckResult Result =
        check(Finite->Links.Arch, Found, Effort(Work, FirstCheckTicks));
    if (Result.Outcome == Validity::Valid)
      return Outcome::Refuted;
    if (++Period > States) {
      Period = 1;
      --States;
    }
    return States > 0 ? Outcome::Going : Outcome::Exhausted;
  }

  Context Ctx;
  std::optional<PrefixViolations> Finite;
  std::unique_ptr<Strategy> Prefixes;
  Counterexample Prefix;
  /// The lasso to try next.
  unsigned States = 0, Period = 0;
};

} // namespace

std::unique_ptr<Strategy> generalizePrefix(const InfiniteViolations &Target,
                                           unsigned Steps,
                                           const Deadline &Limit) {
  return std::make_unique<GeneralizePrefix>(Target, Steps, Limit);
}

} // namespace unrealc::search
