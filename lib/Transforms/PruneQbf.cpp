//===- PruneQbf.cpp - Dropping what cannot reach the goal -----------------===//
// An output that the goal never reads, even through the views of others, can
// always be given a consistent value, so its premises constrain nothing.

#include "unrealc/IR/Walk.h"
#include "unrealc/Transforms/QbfPasses.h"

namespace unrealc {

/// By variable: whether it can reach the goal.
static std::vector<bool> coneOfGoal(const Qbf &Query) {
  DenseMap<Formula, SmallVector<const Premise *, 2>> PremisesOn;
  for (const Premise &P : Query.Premises) {
    PremisesOn[P.Left].push_back(&P);
    PremisesOn[P.Right].push_back(&P);
  }
  std::vector<bool> Live(Query.Vars.size());
  auto IsLive = [&](Formula F) { return !F.is(Op::Var) || Live[F.var()]; };
  SmallVector<Formula> Pending{Query.Goal};
  BottomUp<char> Walk;
  while (!Pending.empty()) {
    Walk(Pending.pop_back_val(), [&](Formula F, ArrayRef<char>) {
      if (F.is(Op::Var)) {
        Live[F.var()] = true;
        for (const Premise *P : PremisesOn[F])
          if (IsLive(P->Left) && IsLive(P->Right))
            Pending.push_back(P->SameView);
      }
      return char{};
    });
  }
  return Live;
}

void pruneQbf(Qbf &Query) {
  std::vector<bool> Live = coneOfGoal(Query);
  Qbf Pruned;
  std::vector<unsigned> NewNumber(Query.Vars.size());
  for (unsigned Var = 0; Var < Query.Vars.size(); ++Var) {
    NewNumber[Var] = Pruned.Vars.size();
    if (Live[Var])
      Pruned.Vars.push_back(std::move(Query.Vars[Var]));
  }
  for (const QuantifierBlock &Block : Query.Blocks)
    for (unsigned Var : Block.Vars)
      if (Live[Var])
        quantify(Pruned.Blocks, Block.Kind, NewNumber[Var]);

  Substitution Rename(*Pruned.Ctx, [&](unsigned Var) {
    assert(Live[Var]);
    return Pruned.Ctx->var(NewNumber[Var]);
  });
  auto IsLive = [&](Formula F) { return !F.is(Op::Var) || Live[F.var()]; };
  for (const Premise &P : Query.Premises)
    if (IsLive(P.Left) && IsLive(P.Right) &&
        (P.Left.is(Op::Var) || P.Right.is(Op::Var)))
      Pruned.Premises.push_back(
          {Rename(P.SameView), Rename(P.Left), Rename(P.Right)});
  Pruned.Goal = Rename(Query.Goal);
  Query = std::move(Pruned);
}

} // namespace unrealc
