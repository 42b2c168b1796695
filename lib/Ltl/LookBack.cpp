//===- LookBack.cpp - Registers in place of promises ----------------------===//
// A formula over this step and the next costs the tableau a promise for each X
// in it. But a & X b = X (a' & b), where the register a' holds what a was.

#include "Stages.h"

#include "unrealc/IR/Walk.h"
#include "llvm/ADT/SetVector.h"

namespace unrealc::ltl {

/// Whether the only temporal operators in \p F are single X over propositions.
static bool tiesTwoSteps(Formula F, ArrayRef<bool> Operands) {
  if (F.is(Op::Next))
    return F.offset() == 1 && !F[0].isTemporal();
  return F.op() < Op::Next &&
         llvm::all_of(Operands, [](bool Is) { return Is; });
}

/// Whether a formula that ties two steps would make many promises.
static bool isWorthIt(Formula Goal, BottomUp<bool> &Ties) {
  constexpr size_t FewPromises = 3;
  using Some = llvm::SmallSetVector<Formula, FewPromises + 1>;
  bool HasMany = false;
  BottomUp<Some>()(Goal, [&](Formula F, ArrayRef<Some> Below) {
    Some Promises;
    if (HasMany || !Ties(F, tiesTwoSteps))
      return Promises;
    if (F.is(Op::Next))
      Promises.insert(F);
    for (const Some &More : Below)
      Promises.insert(More.begin(), More.end());
    HasMany = Promises.size() > FewPromises;
    return Promises;
  });
  return HasMany;
}

Formula lookingBack(TransitionSystem &P, Formula Goal) {
  BottomUp<bool> Ties;
  if (!isWorthIt(Goal, Ties))
    return Goal;
  Context &Ctx = P.Ctx;
  DenseMap<Formula, unsigned> Holders;
  for (unsigned Var = 0; Var < P.Updates.size(); ++Var)
    if (P.Updates[Var])
      Holders.try_emplace(P.Updates[Var], Var);
  Substitution Before(Ctx, [&](unsigned Var) {
    auto [Holder, IsNew] = Holders.try_emplace(Ctx.var(Var), P.Updates.size());
    if (IsNew)
      P.Updates.push_back(Ctx.var(Var));
    return Ctx.var(Holder->second);
  });
  BottomUp<Formula> StepLater;
  auto Shifted = [&](Formula Root) {
    if (!Root.isTemporal() || !Ties(Root, tiesTwoSteps))
      return Root;
    return Ctx.next(StepLater(Root, [&](Formula F, ArrayRef<Formula> Later) {
      if (!F.isTemporal())
        return F;
      if (F.is(Op::Next))
        return F[0];
      SmallVector<Formula> Operands;
      for (auto [Old, New] : llvm::zip(F.operands(), Later))
        Operands.push_back(Old.isTemporal() ? New : Before(Old));
      return Ctx.fold(F.op(), Operands);
    }));
  };
  return Shifted(
      BottomUp<Formula>()(Goal, [&](Formula F, ArrayRef<Formula> Below) {
        if (Ties(F, tiesTwoSteps))
          return F;
        SmallVector<Formula> Operands;
        llvm::transform(Below, std::back_inserter(Operands), Shifted);
        return Ctx.fold(F.op(), Operands, F.payload());
      }));
}

} // namespace unrealc::ltl
