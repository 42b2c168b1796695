//===- NormalForm.cpp - Negations pushed inwards --------------------------===//

#include "unrealc/Model/NormalForm.h"

namespace unrealc {

NegationNormalForm::Polarities NegationNormalForm::both(Formula Root) {
  return Walk(Root, [&](Formula F, ArrayRef<Polarities> Operands) {
    return combine(F, Operands);
  });
}

NegationNormalForm::Polarities
NegationNormalForm::combine(Formula F, ArrayRef<Polarities> Operands) {
  SmallVector<Formula, 4> Yes, No;
  for (auto [Positive, Negative] : Operands) {
    Yes.push_back(Positive);
    No.push_back(Negative);
  }
  auto Duals = [&](Op Kind, Op Dual) {
    return Polarities{make(Kind, Yes, F.payload()),
                      make(Dual, No, F.payload())};
  };
  auto Atom = [&](Formula A) { return Polarities{A, Ctx.negate(A)}; };
  if (Make && !F.isTemporal())
    return Atom(F);
  switch (F.op()) {
  case Op::False:
  case Op::True:
    return Atom(Ctx.constant(F.is(Op::True)));
  case Op::Var:
    return Atom(Ctx.var(F.var()));
  case Op::Not:
    return {No[0], Yes[0]};
  case Op::And:
    return Duals(Op::And, Op::Or);
  case Op::Or:
    return Duals(Op::Or, Op::And);
  case Op::Implies:
    return {make(Op::Or, {No[0], Yes[1]}), make(Op::And, {Yes[0], No[1]})};
  case Op::Iff:
    if (!F.isTemporal() && !Yes[0].isConstant() && !Yes[1].isConstant())
      return Atom(Ctx.make(Op::Iff, Yes));
    return {Make ? Ctx.all({Ctx.any({No[0], Yes[1]}), Ctx.any({Yes[0], No[1]})})
                 : Ctx.any({Ctx.all(Yes), Ctx.all(No)}),
            Ctx.any({Ctx.all({Yes[0], No[1]}), Ctx.all({No[0], Yes[1]})})};
  case Op::Next:
    return Duals(Op::Next, Op::Next);
  case Op::Eventually:
    return Duals(Op::Eventually, Op::Always);
  case Op::Always:
    return Duals(Op::Always, Op::Eventually);
  case Op::Until:
    return Duals(Op::Until, Op::Release);
  case Op::Release:
    return Duals(Op::Release, Op::Until);
  case Op::WeakUntil:
    // a W b  =  b R (a | b)
    return {make(Op::Release, {Yes[1], Ctx.any(Yes)}),
            make(Op::Until, {No[1], Ctx.all(No)})};
  case Op::Previous:
    break;
  }
  llvm_unreachable("only definitions look back");
}

Formula NegationNormalForm::ofBrokenGuarantee(const Scenario &S) {
  SmallVector<Formula> Broken;
  for (const Requirement &R : S.Guarantees)
    Broken.push_back(ofNegation(R.Condition));
  return Ctx.any(Broken);
}

bool prefixCanSettle(Formula Normal) {
  return BottomUp<bool>()(Normal, [](Formula F, ArrayRef<bool> Operands) {
    if (F.is(Op::False) || F.is(Op::Always))
      return false;
    if (F.is(Op::Or))
      return llvm::is_contained(Operands, true);
    if (F.is(Op::Until))
      return Operands[1];
    return !llvm::is_contained(Operands, false);
  });
}

std::vector<Formula> negateScenarios(const Architecture &Arch, Context &Into) {
  NegationNormalForm Normal(Into);
  std::vector<Formula> Negations;
  bool NamesControls =
      llvm::any_of(variablesOf(Arch.requirements()), [&](SignalId Id) {
        return Arch.Signals[Id].Kind == SignalKind::Control;
      });
  for (const Scenario &S : Arch.Scenarios) {
    SmallVector<Formula> Parts;
    for (const Requirement &R : S.Assumptions)
      Parts.push_back(Normal.of(R.Condition));
    Parts.push_back(Normal.ofBrokenGuarantee(S));
    Negations.push_back(Into.all(Parts));

    if (NamesControls)
      Negations.back() = absentFaultsLow(Arch, S, Into)(Negations.back());
  }
  return Negations;
}

} // namespace unrealc
