//===- AttackThenComply.cpp - A finite attack, and a tail that is legal ---===//
//
// No prefix settles an assumption such as `G !b` or `G F r`. But on a lasso it
// is a formula of the first lap, so the finite strategies can look for runs
// that break a guarantee and then meet it, each with a loop of its own. Where
// an assumption names outputs, which need not loop, that is only a guess.
//
//===----------------------------------------------------------------------===//

#include "Finite/FiniteStrategies.h"
#include "InfiniteStrategies.h"
#include "Shrink/Trial.h"
#include "unrealc/IR/Temporal.h"

namespace unrealc::search {

namespace {

/// Spells out formulas on a word that goes back to step Start after Length
/// steps, so that a prefix of that length settles them.
class LassoUnroller {
public:
  LassoUnroller(Context &Ctx, unsigned Length, unsigned Start)
      : Ctx(Ctx), Length(Length), Start(Start) {}

  Formula operator()(Formula Normal) {
    return Walk(Normal, [&](Formula F, ArrayRef<Word> Operands) {
      Word Steps;
      for (unsigned Step = 0; Step < Length; ++Step)
        Steps.push_back(F.isTemporal() ? at(F, Operands, Step)
                                       : Ctx.next(F, Step));
      return Steps;
    })[0];
  }

private:
  using Word = std::vector<Formula>;

  unsigned wrap(unsigned Step) const {
    return Step < Length ? Step : Start + (Step - Start) % (Length - Start);
  }

  Formula at(Formula F, ArrayRef<Word> Operands, unsigned Step) {
    if (F.is(Op::Next))
      return Operands[0][wrap(Step + F.offset())];
    if (F.is(Op::And) || F.is(Op::Or)) {
      SmallVector<Formula> Parts;
      for (const Word &Operand : Operands)
        Parts.push_back(Operand[Step]);
      return Ctx.fold(F.op(), Parts);
    }
    // Within one lap, an eventuality is met or never will be.
    bool IsDue = F.is(Op::Eventually) || F.is(Op::Until);
    Op Outer = IsDue ? Op::Or : Op::And, Inner = IsDue ? Op::And : Op::Or;
    Formula Later = Ctx.constant(!IsDue);
    for (unsigned At = std::max(Step, Start) + Length - Start; At-- > Step;) {
      if (Operands.size() == 2)
        Later = Ctx.fold(Inner, {Operands[0][wrap(At)], Later});
      Later = Ctx.fold(Outer, {Operands.back()[wrap(At)], Later});
    }
    return Later;
  }

  Context &Ctx;
  unsigned Length, Start;
  BottomUp<Word> Walk;
};

/// A run that meets this is fair, and keeps the duration of \p F in its loop.
Formula loopsLegally(Context &Ctx, const Fault &F) {
  Formula High = Ctx.var(F.Signal);
  if (F.Lasts->has(Duration::Bounded) || F.Lasts->has(Duration::OneStretch))
    return Ctx.eventually(Ctx.always(Ctx.negate(High)));
  if (!F.Lasts->has(Duration::StaysHigh))
    return fairnessOf(Ctx, F);
  SmallVector<Formula> Afterwards{High};
  for (SignalId Bit : F.Unheard)
    Afterwards.push_back(Ctx.var(Bit));
  Formula Stays = Ctx.always(Ctx.implies(High, Ctx.next(Ctx.all(Afterwards))));
  return F.Pick == NoIndex ? Stays : Ctx.implies(Ctx.var(F.Pick), Stays);
}

Formula brokenGuarantee(Context &Ctx, const Scenario &S) {
  NegationNormalForm Normal(Ctx);
  SmallVector<Formula> Broken;
  for (const Requirement &R : S.Guarantees)
    Broken.push_back(Normal.ofNegation(R.Condition));
  return Ctx.any(Broken);
}

class AttackThenComply : public Strategy {
public:
  AttackThenComply(const Wiring &Links, AttackShape Shape,
                   const Deadline &Limit)
      : Strategy(Limit), Period(Shape.Period) {
    std::vector<Formula> Attacks;
    for (const Scenario &S : Links.Arch.Scenarios)
      Attacks.push_back(brokenGuarantee(Ctx, S));
    unsigned Length = reachOf(Attacks).Offset + Shape.Steps + Period;
    NegationNormalForm Normal(Ctx);
    LassoUnroller OnLasso(Ctx, Length, Length - Period);
    for (auto [S, Attack] : llvm::zip(Links.Arch.Scenarios, Attacks)) {
      SmallVector<Formula> Parts{Attack};
      for (const Requirement &R : S.Assumptions)
        Parts.push_back(OnLasso(Normal.of(R.Condition)));
      for (const Fault &F : S.Faults)
        Parts.push_back(OnLasso(Normal.of(loopsLegally(Ctx, F))));
      Attack = Ctx.all(Parts);
    }
    Finite.emplace(Links, Attacks, Length, &Limit);
    Work.spend(20 * (Ctx.size() + Finite->size()));
    Prefixes = Shape.Spliced > 0 ? spliceRuns(*Finite, Shape.Spliced, Limit)
                                 : growRuns(*Finite, Shape.Messages, Limit);
  }

  Outcome step() override {
    if (Prefixes)
      return findAttack();
    CheckResult Result =
        check(Finite->Links.Arch, Found, Effort(Work, CheckTicks));
    CheckTicks *= 2;
    if (Result.Outcome == Validity::Undecided &&
        CheckTicks <= 64 * FirstCheckTicks)
      return Outcome::Going;
    return Result.Outcome == Validity::Valid ? Outcome::Refuted
                                             : Outcome::Exhausted;
  }

private:
  Outcome findAttack() {
    if (Outcome Result = stepOf(*Prefixes); Result != Outcome::Refuted)
      return Result;
    // The runs shrink far more cheaply now than as a machine.
    Found.Runs = shrinkRuns(*Finite, Prefixes->found().Runs,
                            Work.spent() / 2 + 2'000'000, Work.Limit);
    Found.Depth = Finite->depth();
    Prefixes.reset();
    Found.Transitions = inTurn(Found.Depth, Period);
    return Outcome::Going;
  }

  unsigned Period;
  Context Ctx;
  std::optional<PrefixViolations> Finite;
  std::unique_ptr<Strategy> Prefixes;
  uint64_t CheckTicks = FirstCheckTicks;
};

} // namespace

bool needsCompliance(const Architecture &Arch) {
  Context Ctx;
  NegationNormalForm Normal(Ctx);
  return llvm::any_of(Arch.Scenarios, [&](const Scenario &S) {
    return llvm::any_of(S.Assumptions,
                        [&](const Requirement &R) {
                          return !prefixCanSettle(Normal.of(R.Condition));
                        }) &&
           prefixCanSettle(brokenGuarantee(Ctx, S));
  });
}

std::unique_ptr<Strategy> attackThenComply(const Wiring &Links,
                                           AttackShape Shape,
                                           const Deadline &Limit) {
  return std::make_unique<AttackThenComply>(Links, Shape, Limit);
}

} // namespace unrealc::search
