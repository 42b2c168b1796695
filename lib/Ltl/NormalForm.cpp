//===- NormalForm.cpp - Negations at the leaves ---------------------------===//

#include "Stages.h"

#include "unrealc/IR/Walk.h"

namespace unrealc::ltl {
namespace {
/// The normal forms of a formula and of its negation.
struct Sides {
  Formula Holds, Fails;
};
} // namespace

static Sides sidesOf(Context &Ctx, Formula F, ArrayRef<Sides> Operands) {
  SmallVector<Formula> Hold, Fail;
  for (Sides Operand : Operands) {
    Hold.push_back(Operand.Holds);
    Fail.push_back(Operand.Fails);
  }
  auto WithDual = [&](Op Dual) {
    return Sides{Ctx.fold(F.op(), Hold, F.payload()),
                 Ctx.fold(Dual, Fail, F.payload())};
  };
  switch (F.op()) {
  case Op::False:
  case Op::True:
  case Op::Var:
    return {F, Ctx.negate(F)};
  case Op::Not:
    return {Fail[0], Hold[0]};
  case Op::And:
    return WithDual(Op::Or);
  case Op::Or:
    return WithDual(Op::And);
  case Op::Implies:
    return {Ctx.any({Fail[0], Hold[1]}), Ctx.all({Hold[0], Fail[1]})};
  case Op::Iff:
    if (!F.isTemporal())
      return {F, Ctx.negate(F)};
    return {
        Ctx.any({Ctx.all(Hold), Ctx.all(Fail)}),
        Ctx.any({Ctx.all({Hold[0], Fail[1]}), Ctx.all({Fail[0], Hold[1]})})};
  case Op::Next:
    return WithDual(Op::Next);
  case Op::Eventually:
    return WithDual(Op::Always);
  case Op::Always:
    return WithDual(Op::Eventually);
  case Op::Until:
    return WithDual(Op::Release);
  case Op::Release:
    return WithDual(Op::Until);
  case Op::WeakUntil: // !(a W b) = !b U (!a & !b)
    return {Ctx.fold(Op::WeakUntil, Hold),
            Ctx.fold(Op::Until, {Fail[1], Ctx.all(Fail)})};
  case Op::Previous:
    break;
  }
  llvm_unreachable("only definitions look back");
}

/// G (a & b) = G a & G b, and so for X. \p Split has the operands, split.
static Formula splitOf(Context &Ctx, Formula F, ArrayRef<Formula> Split) {
  if (F.is(Op::And) || F.is(Op::Or))
    return Ctx.fold(F.op(), Split);
  if (!F.is(Op::Always) && !F.is(Op::Next))
    return F;
  std::vector<Formula> Parts =
      flatten(Op::And, F[0].is(Op::Or) ? F[0] : Split[0]);
  for (Formula &Part : Parts) {
    // G X a = X G a, whose chain carries one obligation and not one each step.
    if (F.is(Op::Always) && Part.is(Op::Next))
      Part = Ctx.next(Ctx.always(Part[0]), Part.offset());
    else
      Part = Ctx.fold(F.op(), Part, F.payload());
  }
  return Ctx.all(Parts);
}

Formula normalForm(Context &Ctx, Formula Root) {
  Sides Both = BottomUp<Sides>()(Root, [&](Formula F, ArrayRef<Sides> Below) {
    return sidesOf(Ctx, F, Below);
  });
  return BottomUp<Formula>()(Both.Holds,
                             [&](Formula F, ArrayRef<Formula> Below) {
                               return splitOf(Ctx, F, Below);
                             });
}

} // namespace unrealc::ltl
