//===- Expander.cpp - From expressions to formulas ------------------------===//

#include "Cle/Expander.h"

namespace unrealc::cle {

Formula Expander::makeFromPending(const Expr &E, Op Kind, size_t First) {
  Formula F = make(E, Kind, llvm::makeArrayRef(Pending).drop_front(First));
  Pending.resize(First);
  return F;
}

Formula Expander::signal(const Expr &E) {
  Indices Index;
  if (!Eval.operands(E, Index))
    return placeholder();
  if (SignalId Id = Signals.lookup(E, Index); Id != NoIndex)
    return Ctx.var(Id);
  if (Eval.isFirstErrorAt(E))
    Signals.reportUndeclared(E, Index);
  return placeholder();
}

Formula Expander::faultAtom(const Expr &E) {
  unsigned Id = FaultOf(E);
  return Id == NoIndex ? placeholder() : Ctx.var(Id);
}

Formula Expander::call(const Expr &E) {
  Indices Arguments;
  if (!Eval.operands(E, Arguments))
    return placeholder();
  if (Formula Known = Calls.lookup(E.Value, Arguments))
    return Known;
  Formula F = placeholder();
  if (!Work.spend(Budget::Record * Arguments.size(), E.Range))
    return F;
  const MacroDecl &Macro = M.Macros[E.Value];
  Eval.enter(Macro, Arguments, [&] { F = expand(*Macro.Body); });
  Calls.set(E.Value, Arguments, F);
  return F;
}

Formula Expander::overOperands(const Expr &E, Op Kind) {
  size_t First = Pending.size();
  for (const Expr *Operand : E.Operands)
    Pending.push_back(expand(*Operand));
  return makeFromPending(E, Kind, First);
}

Formula Expander::overBinder(const Expr &E, Op Kind) {
  size_t First = Pending.size();
  Eval.forEach(*E.Bound, [&] { Pending.push_back(expand(E[0])); });
  return makeFromPending(E, Kind, First);
}

// F[a..b] f  =>  X[a] f | ... | X[b] f
// G[a..b] f  =>  X[a] f & ... & X[b] f
Formula Expander::overOffsets(const Expr &E, Op Kind) {
  int64_t Low = 0, High = 0;
  if (!Eval.bounds(E[1], Low, High))
    return placeholder();
  if (Low > High)
    return make(E, Kind, {});
  if (Low < 0 || High > limits::LookAhead) {
    Eval.fail(E[1], "offset " + Twine(Low < 0 ? Low : High) +
                        " is not between 0 and " + Twine(limits::LookAhead));
    return placeholder();
  }
  Formula Body = expand(E[0]);
  size_t First = Pending.size();
  for (int64_t Offset = Low;
       Offset <= High && Work.spend(2 * Budget::Step, E.Range); ++Offset)
    Pending.push_back(make(E, Op::Next, Body, Offset));
  return makeFromPending(E, Kind, First);
}

Formula Expander::expand(const Expr &E) {
  if (!Work.spend(Budget::Step, E.Range))
    return placeholder();
  bool HasOffsets = E.Operands.size() == 2;
  switch (E.Kind) {
  case ExprKind::Signal:
    return signal(E);
  case ExprKind::Faulty:
  case ExprKind::Correct:
    return faultAtom(E);
  case ExprKind::Call:
    return call(E);
  case ExprKind::Boolean:
    return Ctx.constant(E.Value != 0);
  case ExprKind::Equal:
  case ExprKind::Iff:
    return overOperands(E, Op::Iff);
  case ExprKind::NotEqual:
    return make(E, Op::Not, overOperands(E, Op::Iff));
  case ExprKind::Not:
    return overOperands(E, Op::Not);
  case ExprKind::And:
    return overOperands(E, Op::And);
  case ExprKind::Or:
    return overOperands(E, Op::Or);
  case ExprKind::Implies:
    return overOperands(E, Op::Implies);
  case ExprKind::Until:
    return overOperands(E, Op::Until);
  case ExprKind::WeakUntil:
    return overOperands(E, Op::WeakUntil);
  case ExprKind::Release:
    return overOperands(E, Op::Release);
  case ExprKind::Next:
    return HasOffsets ? overOffsets(E, Op::And)
                      : make(E, Op::Next, expand(E[0]), 1);
  case ExprKind::Eventually:
    return HasOffsets ? overOffsets(E, Op::Or)
                      : overOperands(E, Op::Eventually);
  case ExprKind::Always:
    return HasOffsets ? overOffsets(E, Op::And) : overOperands(E, Op::Always);
  case ExprKind::All:
    return overBinder(E, Op::And);
  case ExprKind::Any:
    return overBinder(E, Op::Or);
  default:
    llvm_unreachable("not a formula");
  }
}

void Expander::forEachConjunct(const Expr &E,
                               function_ref<void(const Expr &)> Body) {
  if (!Work.spend(Budget::Step, E.Range))
    return;
  if (E.Kind == ExprKind::And) {
    for (const Expr *Operand : E.Operands)
      forEachConjunct(*Operand, Body);
  } else if (E.Kind == ExprKind::All) {
    Eval.forEach(*E.Bound, [&] { forEachConjunct(E[0], Body); });
  } else if (E.Kind == ExprKind::Call) {
    const MacroDecl &Macro = M.Macros[E.Value];
    if (Indices Arguments; Eval.operands(E, Arguments))
      Eval.enter(Macro, Arguments, [&] { forEachConjunct(*Macro.Body, Body); });
  } else {
    Body(E);
  }
}

} // namespace unrealc::cle
