//===- AttackThenComply.cpp - A finite attack, and a tail that is legal ---===//
//
// No prefix settles an assumption such as `G !b` or `G F r`. But on a lasso it
// is a formula of the first lap, so growth can look for runs
// that break a guarantee and then meet it, each with a loop of its own. Where
// an assumption names outputs, which need not loop, that is only a guess.
//
//===----------------------------------------------------------------------===//

#include "Finite.h"
#include "Infinite.h"
#include "Shrink/Trial.h"
#include "unrealc/Model/LassoLogic.h"
#include "unrealc/Model/NormalForm.h"

namespace unrealc::search {

namespace {

class AttackThenComply : public Engine {
public:
  /// \p Steps come before the loop, beyond the furthest offset of a guarantee.
  AttackThenComply(const Wiring &Links, unsigned Steps, unsigned Period,
                   const Deadline &Limit)
      : Engine(Limit), Period(Period) {
    NegationNormalForm Normal(Ctx);
    std::vector<Formula> Attacks;
    for (const Scenario &S : Links.Arch.Scenarios)
      Attacks.push_back(Normal.ofBrokenGuarantee(S));
    unsigned Length = reachOf(Attacks).Offset + Steps + Period;
    FormulaGates Gates(Ctx);
    LassoLogic<FormulaGates> OnLasso(Gates, Length,
                                     {{Length - Period, Ctx.constant(true)}},
                                     [&](SignalId Id, unsigned Step) {
                                       return Ctx.next(Ctx.var(Id), Step);
                                     });
    for (auto [S, Attack] : llvm::zip(Links.Arch.Scenarios, Attacks)) {
      SmallVector<Formula> Parts{Attack};
      for (const Requirement &R : S.Assumptions)
        Parts.push_back(OnLasso.holds(Normal.of(R.Condition)));
      for (const Fault &F : S.Faults)
        Parts.push_back(OnLasso.holds(
            Normal.of(Ctx.all({legalityOf(Ctx, F), fairnessOf(Ctx, F)}))));
      Attack = Ctx.all(Parts);
    }
    Finite.emplace(Links, Attacks, Length, &Limit);
    Work.spend(20 * (Ctx.size() + Finite->size()));
    Prefixes = growRuns(*Finite, Bandwidth::Declared, Limit);
  }

  Reply step() override {
    if (Prefixes)
      return findAttack();
    CheckResult Result =
        check(Finite->Links.Arch, Found, Effort(Work, CheckTicks),
              CheckOptions::after(ticks()));
    CheckTicks *= 2;
    if (Result.Outcome == Validity::Undecided &&
        CheckTicks <= 64 * FirstCheckTicks)
      return Working();
    return Result.Accepted ? Reply(*Result.Accepted) : Exhausted();
  }

private:
  Reply findAttack() {
    std::optional<Counterexample> Attack = resumeForRuns(Prefixes, Work);
    if (!Attack)
      return Prefixes ? Reply(Working()) : Exhausted();
    // The runs shrink far more cheaply now than as a machine.
    Found.Runs = shrinkRuns(*Finite, Attack->Runs, Work.spent() / 2 + 2'000'000,
                            Work.Limit);
    Found.Depth = Finite->depth();

    Found.Transitions = inTurn(Found.Depth, Period);
    return Working();
  }

  unsigned Period;
  Context Ctx;
  std::optional<PrefixViolations> Finite;
  std::unique_ptr<Engine> Prefixes;
  InfiniteRuns Found;
  uint64_t CheckTicks = FirstCheckTicks;
};

} // namespace

/// Whether a prefix can break a guarantee under an assumption that it cannot
/// settle.
static bool needsCompliance(const Architecture &Arch) {
  Context Ctx;
  NegationNormalForm Normal(Ctx);
  return llvm::any_of(Arch.Scenarios, [&](const Scenario &S) {
    return llvm::any_of(S.Assumptions,
                        [&](const Requirement &R) {
                          return !prefixCanSettle(Normal.of(R.Condition));
                        }) &&
           prefixCanSettle(Normal.ofBrokenGuarantee(S));
  });
}

Attempts planAttacks(const Question &Asked) {
  // By tier: the steps before the loop, and in it.
  constexpr std::pair<unsigned, unsigned> Lassos[] = {
      {1, 1}, {2, 2}, {4, 4}, {8, 6}};
  const Wiring &Links = Asked.Links;
  Attempts All;
  for (unsigned Tier = 0;
       Tier < std::size(Lassos) && needsCompliance(Links.Arch); ++Tier) {
    auto [Steps, Period] = Lassos[Tier];
    All.push_back(attempt<AttackThenComply>(
        "attack with a loop of " + Twine(Period),
        (Links.HasBitLinks ? 3 : 1) * (1 + Tier), delayOfTier(Tier),
        std::cref(Links), Steps, Period));
  }
  return All;
}

} // namespace unrealc::search
