//===- Settled.cpp - Violations that need no fairness ---------------------===//

#include "Checks.h"
#include "unrealc/IR/Walk.h"

namespace unrealc::checker {

namespace {

/// When a prefix shows that a formula holds, and when that it fails. Neither
/// waits for ever: they have only X, F and U over formulas of one step.
struct Shown {
  Formula Holds, Fails;
};

} // namespace

static Shown combine(Context &Ctx, Formula F, ArrayRef<Shown> Operands) {
  if (F.is(Op::Var))
    return {Ctx.var(F.var()), Ctx.negate(Ctx.var(F.var()))};
  SmallVector<Formula> Yes, No;
  for (Shown Operand : Operands) {
    Yes.push_back(Operand.Holds);
    No.push_back(Operand.Fails);
  }
  if (!F.isTemporal()) {
    Formula Now =
        F.isConstant() ? Ctx.constant(F.is(Op::True)) : Ctx.fold(F.op(), Yes);
    return {Now, Ctx.negate(Now)};
  }
  auto Until = [&](Formula A, Formula B) {
    return Ctx.fold(Op::Until, {A, B});
  };
  // No prefix shows that something lasts, unless it is true anyway.
  auto Weak = [&](Formula A, Formula B) {
    return A.is(Op::True) ? A : Until(A, B);
  };
  switch (F.op()) {
  case Op::Not:
    return {No[0], Yes[0]};
  case Op::And:
    return {Ctx.all(Yes), Ctx.any(No)};
  case Op::Or:
    return {Ctx.any(Yes), Ctx.all(No)};
  case Op::Implies:
    return {Ctx.any({No[0], Yes[1]}), Ctx.all({Yes[0], No[1]})};
  case Op::Iff:
    return {Ctx.any({Ctx.all(Yes), Ctx.all(No)}),
            Ctx.any({Ctx.all({Yes[0], No[1]}), Ctx.all({No[0], Yes[1]})})};
  case Op::Next:
    return {Ctx.next(Yes[0], F.offset()), Ctx.next(No[0], F.offset())};
  case Op::Eventually:
    return {Ctx.eventually(Yes[0]), Ctx.constant(No[0].is(Op::True))};
  case Op::Always:
    return {Ctx.constant(Yes[0].is(Op::True)), Ctx.eventually(No[0])};
  case Op::Until:
    return {Until(Yes[0], Yes[1]), Weak(No[1], Ctx.all(No))};
  case Op::WeakUntil:
    return {Weak(Yes[0], Yes[1]), Until(No[1], Ctx.all(No))};
  case Op::Release:
    return {Weak(Yes[1], Ctx.all(Yes)), Until(No[0], No[1])};
  default:
    llvm_unreachable("only definitions look back");
  }
}

Formula settledByPrefix(Context &Ctx, const Architecture &Arch,
                        const Scenario &S) {
  BottomUp<Shown> Walk;
  auto Combine = [&](Formula F, ArrayRef<Shown> Operands) {
    if (F.is(Op::Var) && Arch.Signals[F.var()].Kind == SignalKind::Control &&
        !S.raises(F.var()))
      return Shown{Ctx.constant(false), Ctx.constant(true)};
    return combine(Ctx, F, Operands);
  };
  SmallVector<Formula> Needed, Broken;
  for (const Requirement &R : S.Assumptions)
    Needed.push_back(Walk(R.Condition, Combine).Holds);
  for (const Requirement &R : S.Guarantees)
    Broken.push_back(Walk(R.Condition, Combine).Fails);
  Needed.push_back(Ctx.any(Broken));
  return Ctx.all(Needed);
}

} // namespace unrealc::checker
