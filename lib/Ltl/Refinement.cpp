//===- Refinement.cpp - Deciding a formula from few of its parts ----------===//
// A proof seldom needs the whole formula. Its parts are what lies right under
// the outer And and Or; taking a part as true only weakens it, so if the rest
// is unsatisfiable then the whole is. A model of the rest is tested on the
// whole, step by step, and either meets it or shows which part to add.
//
// Starting from nothing takes many rounds, and starting from all parts of the
// goal can take large BDDs. The two take turns, with growing budgets.

#include "Stages.h"

#include "unrealc/IR/Walk.h"

namespace unrealc::ltl {

using llvm::BitVector;
using FormulaSet = llvm::DenseSet<Formula>;

namespace {

/// What holds whichever parts are included.
struct Learnt {
  FormulaSet Refuted;
  /// The last order that the diagrams found for themselves.
  std::vector<unsigned> Sifted;
};

class Refinement {
public:
  Refinement(TransitionSystem &P, Formula Whole, Learnt &Known, Effort &Work)
      : P(P), Whole(Whole), Known(Known), Work(Work) {}

  /// Takes in every part of \p F.
  void include(Formula F);
  /// A later call goes on where this one gave up.
  Satisfiability decide(uint64_t Budget);

private:
  Formula weakened(Formula Root);
  Satisfiability decideByCases(Formula Goal, uint64_t Until);
  bool includeBroken(const Lasso &Model);
  unsigned cost(Formula Root);

  TransitionSystem &P;
  Formula Whole;
  Learnt &Known;
  Effort &Work;
  FormulaSet Included;
  BottomUp<Formula> Weakened;
  BottomUp<unsigned> Costs;
};

} // namespace

static bool isJunction(Formula F) {
  return F.isTemporal() && (F.is(Op::And) || F.is(Op::Or));
}

void Refinement::include(Formula F) {
  for (SmallVector<Formula> Open{F}; !Open.empty();)
    if (Formula Part = Open.pop_back_val();
        Included.insert(Part).second && isJunction(Part))
      llvm::append_range(Open, Part.operands());
}

Formula Refinement::weakened(Formula Root) {
  return Weakened(Root, [&](Formula F, ArrayRef<Formula> Operands) {
    if (isJunction(F))
      return P.Ctx.fold(F.op(), Operands);
    // What has no future costs nothing after the first step.
    return !F.isTemporal() || Included.contains(F) ? F : P.Ctx.constant(true);
  });
}

/// About how many state variables \p Root needs.
unsigned Refinement::cost(Formula Root) {
  return Costs(Root, [](Formula F, ArrayRef<unsigned> Operands) {
    unsigned Sum = F.is(Op::Next) ? F.offset() : 0;
    Sum += F.isTemporal() && !isJunction(F) ? 1 : 0;
    for (unsigned Operand : Operands)
      Sum = llvm::SaturatingAdd(Sum, Operand);
    return Sum;
  });
}

/// a & (b | c) is two smaller problems. Several disjunctions would multiply.
static std::vector<Formula> casesOf(Context &Ctx, Formula Goal) {
  std::vector<Formula> Conjuncts = flatten(Op::And, Goal);
  if (llvm::count_if(Conjuncts, isJunction) != 1)
    return {};
  Formula &Split = *llvm::find_if(Conjuncts, isJunction);
  std::vector<Formula> Cases = flatten(Op::Or, Split);
  for (Formula &Case : Cases) {
    Split = Case;
    Case = Ctx.all(Conjuncts);
  }
  return Cases;
}

Satisfiability Refinement::decideByCases(Formula Goal, uint64_t Until) {
  FormulaSet Seen;
  for (SmallVector<Formula> Open{Goal}; !Open.empty();) {
    Formula Case = Open.pop_back_val();
    if (Known.Refuted.contains(Case) || !Seen.insert(Case).second)
      continue;
    std::vector<Formula> Cases = casesOf(P.Ctx, Case);
    if (!Work.hold(uint64_t{Cases.size()} * Case.operands().size()) ||
        Work.spent() >= Until)
      return GaveUp();
    llvm::append_range(Open, llvm::reverse(Cases));
    if (!Cases.empty())
      continue;
    Satisfiability Answer =
        findFairCycle(P, Case, Known.Sifted, Until - Work.spent(), Work);
    if (!std::holds_alternative<NoLasso>(Answer))
      return Answer;
    Known.Refuted.insert(Case);
  }
  return NoLasso();
}

/// Includes parts that rule \p Model out. False if it meets the whole formula.
bool Refinement::includeBroken(const Lasso &Model) {
  BottomUp<BitVector> Steps;
  auto Fails = [&](Formula Root) {
    return !Steps(Root, [&](Formula F, ArrayRef<BitVector> Operands) {
              Work.spend(8 + Model.Steps.size() / 2);
              return stepsWhere(F, Operands, Model);
            }).test(0);
  };
  if (!Fails(Whole))
    return false;
  FormulaSet Seen;
  size_t Before = Included.size();
  for (SmallVector<Formula> Open{Whole}; !Open.empty();) {
    Formula F = Open.pop_back_val();
    if (!Seen.insert(F).second || Fails(weakened(F)))
      continue;
    if (!isJunction(F)) {
      Included.insert(F);
      continue;
    }
    SmallVector<Formula> Broken;
    llvm::copy_if(F.operands(), std::back_inserter(Broken), Fails);
    llvm::stable_sort(Broken,
                      [&](Formula A, Formula B) { return cost(A) < cost(B); });
    // One conjunct is enough, but a large proof should not take a round each.
    size_t Wanted = F.is(Op::And) ? 1 + Before / 8 : Broken.size();
    llvm::append_range(Open, ArrayRef<Formula>(Broken).take_front(Wanted));
  }
  if (Included.size() == Before)
    Work.stop(Effort::InternalError,
              "internal error: a fair cycle does not meet its formula");
  return true;
}

Satisfiability Refinement::decide(uint64_t Budget) {
  uint64_t Until = llvm::SaturatingAdd(Work.spent(), Budget);
  for (;;) {
    Weakened = {};
    Satisfiability Answer = decideByCases(weakened(Whole), Until);
    if (auto *Model = std::get_if<Lasso>(&Answer);
        !Model || !includeBroken(*Model))
      return Answer;
  }
}

Satisfiability findLasso(TransitionSystem &System, Formula Goal,
                         Formula Background, Effort &Work) {
  Goal = normalForm(System.Ctx, lookingBack(System, Goal));
  Formula Whole = System.Ctx.all({Goal, normalForm(System.Ctx, Background)});
  Work.spend(32 * uint64_t{System.Ctx.size()});
  Learnt Known;
  Refinement FromAll(System, Whole, Known, Work),
      FromNone(System, Whole, Known, Work);
  FromAll.include(Goal);
  SmallVector<Refinement *, 2> Trying{&FromAll, &FromNone};
  // All parts at once mostly succeed at once or not at all, unless they are
  // those of a game, whose gates were made from all.
  bool IsOfGame = !System.Definitions.empty();
  for (uint64_t Budget = IsOfGame ? 16'000'000 : 2'000'000; !Trying.empty();
       Budget = llvm::SaturatingMultiply<uint64_t>(Budget, 4)) {
    for (Refinement *&Way : Trying) {
      uint64_t Before = Work.spent();
      uint64_t Share =
          (Way == &FromAll) == IsOfGame ? Budget : Budget / (IsOfGame ? 16 : 4);
      Satisfiability Answer = Way->decide(Share);
      if (Work.stopped())
        return GaveUp();
      if (!std::holds_alternative<GaveUp>(Answer))
        return Answer;
      // It gave up with budget left, so it ran out of room.
      if (Work.spent() - Before < Share)
        Way = nullptr;
    }
    llvm::erase_value(Trying, nullptr);
  }
  Work.stop(Effort::TooLarge);
  return GaveUp();
}

} // namespace unrealc::ltl
