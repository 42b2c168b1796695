//===- Correctness.cpp - What `correct(T)` means --------------------------===//

#include "Cle/Correctness.h"

namespace unrealc::cle {

unsigned Correctness::variable(const Expr &Atom, const Target &T) {
  auto Entry = Atoms.insert({&T, &Atom}).first;
  return FirstVariable + (Entry - Atoms.begin());
}

bool Correctness::occursIn(Formula Root) {
  return Occurs(Root, [](Formula F, ArrayRef<bool> Operands) {
    return F.is(Op::Var) ? F.var() >= FirstVariable
                         : llvm::is_contained(Operands, true);
  });
}

Formula Correctness::meaning(unsigned Variable, const ClaimTable &Claims) {
  auto [T, Atom] = *(Atoms.begin() + (Variable - FirstVariable));
  auto Found = Claims.find(T);
  if (Found == Claims.end())
    return Ctx.constant(true);
  const Claim &B = Found->second;
  if (!B.NeedsPick)
    return Ctx.constant(false);
  if (B.PickIsLost)
    Eval.reportClash(
        *Atom,
        "cannot tell whether '" + T->Name +
            "' is correct, since a budget picks it for a fault of 0 steps",
        B.Range, "for no fault at all, write 'at most 0 of'");
  SmallVector<Formula, 2> Picks;
  for (SignalId Pick : B.Picks)
    Picks.push_back(Ctx.var(Pick));
  return Ctx.negate(Ctx.any(Picks));
}

void Correctness::replaceIn(Scenario &S, const ClaimTable &Claims) {
  if (Atoms.empty())
    return;
  BottomUp<Formula> Replaced;
  for (Requirement &R :
       llvm::concat<Requirement>(S.Assumptions, S.Guarantees)) {
    if (!occursIn(R.Condition))
      continue;
    if (!Work.spend(Budget::Step, R.Range))
      return;
    R.Condition =
        Replaced(R.Condition, [&](Formula F, ArrayRef<Formula> Operands) {
          if (!Work.spend(Budget::Step * (1 + Operands.size()), R.Range))
            return F;
          if (F.is(Op::Var) && F.var() >= FirstVariable)
            return meaning(F.var(), Claims);
          return Operands == F.operands()
                     ? F
                     : Ctx.fold(F.op(), Operands, F.payload());
        });
    Work.allowsSubformulas(Ctx.size(), R.Range);
  }
}

} // namespace unrealc::cle
