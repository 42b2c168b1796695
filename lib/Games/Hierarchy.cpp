//===- Hierarchy.cpp - Formulas by how their fixed points nest ------------===//
// Every formula is a Boolean combination of recurrent ones. The rules that get
// it there are those of Esparza, Rubio and Sickert, "A Simple Rewrite System
// for the Normalization of Linear Temporal Logic".

#include "Hierarchy.h"

namespace unrealc::games {

static bool isLeast(Formula F) {
  return F.is(Op::Eventually) || F.is(Op::Until);
}
static bool isGreatest(Formula F) {
  return F.is(Op::Always) || F.is(Op::Release);
}

static Op dualOf(Op Kind) {
  for (auto [A, B] :
       {std::pair(Op::And, Op::Or), std::pair(Op::Always, Op::Eventually),
        std::pair(Op::Until, Op::Release)})
    if (Kind == A || Kind == B)
      return Kind == A ? B : A;
  return Kind;
}

bool Hierarchy::isLimit(Formula F) {
  return (F.is(Op::Always) || F.is(Op::Eventually)) && F[0].is(dualOf(F.op()));
}

Nesting Hierarchy::nestingOf(Formula Root) {
  return Nestings(Root, [](Formula F, ArrayRef<Nesting> Operands) {
    Nesting N;
    for (const Nesting &Below : Operands) {
      N.Least |= Below.Least;
      N.Greatest |= Below.Greatest;
      N.LeastInGreatest |=
          Below.LeastInGreatest || (Below.Least && isGreatest(F));
      N.GreatestInLeast |=
          Below.GreatestInLeast || (Below.Greatest && isLeast(F));
      N.Height = std::max(N.Height, Below.Height);
      N.Ahead = std::max(N.Ahead, Below.Ahead);
    }
    N.Least |= isLeast(F);
    N.Greatest |= isGreatest(F);
    N.Height += F.isTemporal() ? 1 : 0;
    N.Ahead += F.is(Op::Next) ? F.offset() : 0;
    return N;
  });
}

Formula Hierarchy::make(Op Kind, ArrayRef<Formula> Operands, unsigned Steps) {
  if (Kind == Op::And || Kind == Op::Or)
    return junction(Kind, Operands);
  Formula Last = Operands.back();
  if (Last.isConstant() || isLimit(Last))
    return Last;
  if (Kind == Op::Until || Kind == Op::Release) {
    if (!Operands[0].isConstant())
      return Ctx.make(Kind, Operands);
    if (Operands[0].is(Op::True) != (Kind == Op::Until))
      return Last;
    Kind = Kind == Op::Until ? Op::Eventually : Op::Always;
  }
  if (Kind != Op::Next) {
    if (Last.is(dualOf(Kind)) && Last[0].is(Op::Next))
      return limit(Kind, Last[0][0]);
    return Last.is(Kind) ? Last : Ctx.make(Kind, Last);
  }
  if (Last.is(Op::Next))
    return Ctx.next(Last[0], Steps + Last.offset());
  if (!(Last.is(Op::And) || Last.is(Op::Or)) || nestingOf(Last).isBounded())
    return Ctx.next(Last, Steps);
  SmallVector<Formula> Later;
  for (Formula Operand : Last.operands())
    Later.push_back(make(Op::Next, Operand, Steps));
  return Ctx.fold(Last.op(), Later);
}

/// G a | a U b = a W b, which has no least fixed point. And so for the dual.
Formula Hierarchy::junction(Op Kind, ArrayRef<Formula> Operands) {
  if (Operands.size() != 2)
    return Ctx.fold(Kind, Operands);
  for (auto [Ever, Wait] : {std::pair(Operands[0], Operands[1]),
                            std::pair(Operands[1], Operands[0])}) {
    if (Kind == Op::Or && Ever.is(Op::Always) && Wait.is(Op::Until) &&
        Ever[0] == Wait[0])
      return weakUntil(Wait[0], Wait[1]);
    if (Kind == Op::And && Ever.is(Op::Eventually) && Wait.is(Op::Release) &&
        Ever[0] == Wait[0])
      return make(Op::Until, {Wait[1], Ctx.all(Wait.operands())});
  }
  return Ctx.fold(Kind, Operands);
}

Formula Hierarchy::weakUntil(Formula A, Formula B) {
  return make(Op::Release, {B, Ctx.any({A, B})});
}

Formula Hierarchy::limit(Op Outer, Formula F) {
  return make(Outer, make(dualOf(Outer), F));
}

std::vector<Formula> Hierarchy::partsOf(Formula F) {
  std::vector<Formula> Parts;
  if (F.is(Op::And) && F.isTemporal()) {
    for (Formula Conjunct : flatten(Op::And, F))
      llvm::append_range(Parts, Conjunct.isTemporal() ? partsOf(Conjunct)
                                                      : std::vector{Conjunct});
    return Parts;
  }
  auto IsUnbounded = [&](Formula Operand) {
    return !nestingOf(Operand).isBounded();
  };
  // The operand that a conjunction can be lifted out of.
  SmallVector<Formula> Operands(F.operands().begin(), F.operands().end());
  Formula *Open = nullptr;
  if (F.is(Op::Always) ||
      ((F.is(Op::Next) || F.is(Op::Release)) && IsUnbounded(Operands.back())))
    Open = &Operands.back();
  else if (F.is(Op::Or) && llvm::count_if(Operands, IsUnbounded) == 1)
    Open = llvm::find_if(Operands, IsUnbounded);
  if (!Open)
    return {F};
  for (Formula Part : partsOf(*Open)) {
    *Open = Part;
    Parts.push_back(make(F.op(), Operands, F.payload()));
  }
  return Parts;
}

Formula Hierarchy::replaced(Formula Root, Formula Old, Formula New) {
  return BottomUp<Formula>()(Root, [&](Formula F, ArrayRef<Formula> Operands) {
    return F == Old         ? New
           : F.isTemporal() ? make(F.op(), Operands, F.payload())
                            : F;
  });
}

/// The last in post-order, so one that no other such subformula contains.
static Formula outermost(Formula Root, function_ref<bool(Formula)> Matches) {
  std::vector<Formula> All = postOrder(Root);
  auto Found = std::find_if(All.rbegin(), All.rend(), Matches);
  return Found == All.rend() ? Formula() : *Found;
}

/// F G a[b U c] = (G F c & F G a[b W c]) | F G a[false]
Formula Hierarchy::untangledLimit(Formula F) {
  if (F.is(Op::Always))
    return negation(untangledLimit(negation(F)));
  Formula Until = outermost(F[0], isLeast), Goal = Until.operands().back();
  Formula Weak =
      Until.is(Op::Until) ? weakUntil(Until[0], Goal) : Ctx.constant(true);
  return Ctx.any(
      {Ctx.all({limit(Op::Always, Goal),
                limit(Op::Eventually, replaced(F[0][0], Until, Weak))}),
       limit(Op::Eventually, replaced(F[0][0], Until, Ctx.constant(false)))});
}

/// \p F is G b or a R b, and has a least fixed point below it.
Formula Hierarchy::untangledRelease(Formula F) {
  Formula Kept = F.operands().back();
  if (F.is(Op::Release)) // a R b = b U (a & b) | G b
    return Ctx.any({make(Op::Until, {Kept, Ctx.all({F[0], Kept})}),
                    make(Op::Always, Kept)});
  // G a[b U c] = (G F c & G a[b W c]) | a[b U c] U G a[false]
  Formula Until = outermost(Kept, isLeast), Goal = Until.operands().back();
  Formula Weak =
      Until.is(Op::Until) ? weakUntil(Until[0], Goal) : Ctx.constant(true);
  return Ctx.any(
      {Ctx.all({limit(Op::Always, Goal), replaced(F, Until, Weak)}),
       make(Op::Until, {Kept, replaced(F, Until, Ctx.constant(false))})});
}

Formula Hierarchy::untangled(Formula F) {
  // A limit has one value for the whole run.
  if (Formula Limit =
          outermost(F, [&](Formula Sub) { return Sub != F && isLimit(Sub); }))
    return Ctx.any({Ctx.all({Limit, replaced(F, Limit, Ctx.constant(true))}),
                    replaced(F, Limit, Ctx.constant(false))});
  if (isLimit(F))
    return untangledLimit(F);
  Formula Tangle = outermost(
      F, [&](Formula Sub) { return isGreatest(Sub) && nestingOf(Sub).Least; });
  return replaced(F, Tangle, untangledRelease(Tangle));
}

} // namespace unrealc::games
