//===- Expander.cpp - From expressions to formulas ------------------------===//

#include "Cle/Expander.h"

namespace unrealc::cle {

Formula Expander::makeFromPending(const Expr &E, Op Kind, size_t First) {
  Formula F = make(E, Kind, llvm::makeArrayRef(Pending).drop_front(First));
  Pending.resize(First);
  return F;
}

bool Expander::isRefused(const Expr &E) {
  constexpr ExprKind Temporal[] = {ExprKind::Until,      ExprKind::WeakUntil,
                                   ExprKind::Release,    ExprKind::Next,
                                   ExprKind::Eventually, ExprKind::Always};
  if (!ReportTemporal || !llvm::is_contained(Temporal, E.Kind))
    return false;
  ReportTemporal(E);
  return true;
}

Term Expander::signal(const Expr &E) {
  Indices Index;
  return Eval.operands(E, Index) ? ValueOf(E, Index) : Term();
}

Formula Expander::faultAtom(const Expr &E) {
  unsigned Id = FaultOf(E);
  return Id == NoIndex ? placeholder() : Ctx.var(Id);
}

Term Expander::call(const Expr &E) {
  Indices Arguments;
  if (!Eval.operands(E, Arguments))
    return {};
  if (const Term *Known = Calls.lookup(E.Value, Arguments))
    return Work.spend(Budget::Step * Known->Value.Bits.size(), E.Range)
               ? *Known
               : Term();
  if (!Work.spend(Budget::Record * Arguments.size(), E.Range))
    return {};
  const MacroDecl &Macro = M.Macros[E.Value];
  Term &Result = Results.emplace_back();
  Eval.enter(Macro, Arguments, [&] { Result = term(*Macro.Body); });
  Calls.set(E.Value, Arguments, &Result);
  return Result;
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

/// Evaluates the offsets of a temporal operator, which may be none at all.
bool Expander::offsets(const Expr &E, int64_t &Low, int64_t &High) {
  if (!Eval.bounds(E[1], Low, High))
    return false;
  return Low > High || (Low >= 0 && High <= limits::LookAhead) ||
         Eval.fail(E[1], "offset " + Twine(Low < 0 ? Low : High) +
                             " is not between 0 and " +
                             Twine(limits::LookAhead));
}

// F[a..b] f  =>  X[a] f | ... | X[b] f
// G[a..b] f  =>  X[a] f & ... & X[b] f
Formula Expander::overOffsets(const Expr &E, Op Kind) {
  int64_t Low = 0, High = 0;
  if (!offsets(E, Low, High))
    return placeholder();
  if (Low > High)
    return make(E, Kind, {});
  Formula Body = expand(E[0]);
  size_t First = Pending.size();
  for (int64_t Offset = Low;
       Offset <= High && Work.spend(2 * Budget::Step, E.Range); ++Offset)
    Pending.push_back(make(E, Op::Next, Body, Offset));
  return makeFromPending(E, Kind, First);
}

Formula Expander::expand(const Expr &E) {
  if (!Work.spend(Budget::Step, E.Range) || isRefused(E))
    return placeholder();
  static constexpr std::pair<ExprKind, Op> Connectives[] = {
      {ExprKind::Not, Op::Not},
      {ExprKind::And, Op::And},
      {ExprKind::Or, Op::Or},
      {ExprKind::Implies, Op::Implies},
      {ExprKind::Iff, Op::Iff},
      {ExprKind::Until, Op::Until},
      {ExprKind::WeakUntil, Op::WeakUntil},
      {ExprKind::Release, Op::Release},
  };
  if (std::optional<Op> Kind = lookupIn(Connectives, E.Kind))
    return overOperands(E, *Kind);
  bool HasOffsets = E.Operands.size() == 2;
  switch (E.Kind) {
  case ExprKind::Signal:
    return asFormula(E, signal(E));
  case ExprKind::Faulty:
  case ExprKind::Correct:
    return faultAtom(E);
  case ExprKind::Call:
    return asFormula(E, call(E));
  case ExprKind::Boolean:
    return Ctx.constant(E.Value != 0);
  case ExprKind::Equal:
    return equality(E);
  case ExprKind::Less:
  case ExprKind::LessEqual:
  case ExprKind::Greater:
  case ExprKind::GreaterEqual:
    return order(E);
  case ExprKind::NotEqual:
    return make(E, Op::Not, equality(E));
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
    return asFormula(E, term(E));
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
