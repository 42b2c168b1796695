//===- Temporal.cpp - Normal form and reach of formulas -------------------===//

#include "unrealc/IR/Temporal.h"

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
    return Polarities{Ctx.fold(Kind, Yes, F.payload()),
                      Ctx.fold(Dual, No, F.payload())};
  };
  auto Atom = [&](Formula A) { return Polarities{A, Ctx.negate(A)}; };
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
    return {Ctx.any({No[0], Yes[1]}), Ctx.all({Yes[0], No[1]})};
  case Op::Iff:
    if (!F.isTemporal() && !Yes[0].isConstant() && !Yes[1].isConstant())
      return Atom(Ctx.make(Op::Iff, Yes));
    return {Ctx.any({Ctx.all(Yes), Ctx.all(No)}),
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
    return {Ctx.fold(Op::Release, {Yes[1], Ctx.any(Yes)}),
            Ctx.fold(Op::Until, {No[1], Ctx.all(No)})};
  case Op::Previous:
    break;
  }
  llvm_unreachable("only definitions look back");
}

Reach reachOf(ArrayRef<Formula> Roots) {
  auto Join = [](ArrayRef<Reach> Parts) {
    Reach Joined;
    for (Reach Part : Parts) {
      Joined.Offset = std::max(Joined.Offset, Part.Offset);
      Joined.Bounded &= Part.Bounded;
    }
    return Joined;
  };
  BottomUp<Reach> Walk;
  SmallVector<Reach> Parts;
  for (Formula Root : Roots)
    Parts.push_back(Walk(Root, [&](Formula F, ArrayRef<Reach> Operands) {
      Reach Result = Join(Operands);
      if (F.is(Op::Next))
        Result.Offset += F.offset();
      Result.Bounded &= F.op() < Op::Eventually;
      return Result;
    }));
  return Join(Parts);
}

bool isSyntacticallySafe(Formula Root) {
  struct Safety {
    bool AsIs = true;
    bool Negated = true;
  };
  auto Combine = [](Formula F, ArrayRef<Safety> Operands) {
    Safety Result;
    for (size_t I = 0; I < Operands.size(); ++I) {
      bool Flipped = F.is(Op::Not) || (F.is(Op::Implies) && I == 0);
      Result.AsIs &= Flipped ? Operands[I].Negated : Operands[I].AsIs;
      Result.Negated &= Flipped ? Operands[I].AsIs : Operands[I].Negated;
    }
    if (F.is(Op::Iff))
      Result.AsIs = Result.Negated = Result.AsIs && Result.Negated;
    if (F.is(Op::Eventually) || F.is(Op::Until))
      Result.AsIs = false;
    if (F.is(Op::Always) || F.is(Op::Release) || F.is(Op::WeakUntil))
      Result.Negated = false;
    return Result;
  };
  return BottomUp<Safety>()(Root, Combine).AsIs;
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
    SmallVector<Formula> Broken, Parts;
    for (const Requirement &R : S.Assumptions)
      Parts.push_back(Normal.of(R.Condition));
    for (const Requirement &R : S.Guarantees)
      Broken.push_back(Normal.ofNegation(R.Condition));
    Parts.push_back(Into.any(Broken));
    Negations.push_back(Into.all(Parts));
    // Such a bit is low past any prefix too.
    if (NamesControls)
      Negations.back() = Substitution(Into, [&](SignalId Id) {
        return Arch.staysLow(S, Id) ? Into.constant(false) : Into.var(Id);
      })(Negations.back());
  }
  return Negations;
}

} // namespace unrealc
