//===- Patterns.cpp - What goes by the shape of a formula -----------------===//

#include "Tlsf/Evaluator.h"

#include "llvm/Support/SaveAndRestore.h"

namespace unrealc::tlsf {

static bool isJunction(Formula F) { return F.is(Op::And) || F.is(Op::Or); }

// G[a:b] f  =>  X[a] (f && X (f && ... X f)), as SyFCo has it; F with ||
Formula Evaluator::unfoldWindow(const Expr &E, Formula F) {
  if (!isJunction(F) || F.payload() != Window)
    return F;
  Formula Last = F.operands().back(), Rest = Last[0];
  size_t Steps = F.operands().size() - 1;
  for (size_t I = 0; I != Steps; ++I)
    Rest = make(E, F.op(), {Last[0], make(E, Op::Next, Rest, 1)});
  return make(E, Op::Next, Rest, Last.offset() - Steps);
}

bool Evaluator::matches(Formula F, const Expr &Pattern, size_t FirstBound) {
  llvm::SaveAndRestore<unsigned> Deeper(Depth, Depth + 1);
  if (Depth > MaxDepth)
    failTooDeep(Pattern);
  spend(Budget::Step * (2 + F.operands().size()), Pattern);
  if (Pattern.Kind == ExprKind::Name) {
    for (size_t I = FirstBound; I < Locals.size(); ++I)
      if (Locals[I].first == Pattern.Name)
        fail(Pattern.Range, "this name occurs twice in the pattern");
    if (Pattern.Name != "_")
      Locals.emplace_back(Pattern.Name, Value::of(F));
    return true;
  }
  if (Pattern.Kind == ExprKind::Boolean)
    return F == Ctx.constant(Pattern.Number != 0);
  std::optional<Op> Kind = connectiveOf(Pattern.Kind);
  size_t Arity = Pattern.Operands.size();
  bool IsUnary =
      Kind == Op::Next || Kind == Op::Eventually || Kind == Op::Always;
  if (!Kind || Pattern.IsBig || (IsUnary && Arity != 1))
    fail(Pattern.Range, "a pattern has only names, '_', 'true', 'false' and "
                        "plain operators of formulas");
  F = unfoldWindow(Pattern, F);
  if (!F.is(*Kind))
    return false;
  if (isJunction(F))
    return matchesChain(F, Pattern, FirstBound);
  // X[n] f is X X[n-1] f.
  Formula First =
      F.is(Op::Next) ? make(Pattern, Op::Next, F[0], F.offset() - 1) : F[0];
  return matches(First, Pattern[0], FirstBound) &&
         (Arity == 1 || matches(F[1], Pattern[1], FirstBound));
}

/// Both chains group to the left, so they are taken apart from the right.
bool Evaluator::matchesChain(Formula F, const Expr &Pattern,
                             size_t FirstBound) {
  Op Kind = F.op();
  for (size_t I = Pattern.Operands.size() - 1; I != 0; --I) {
    F = unfoldWindow(Pattern, F);
    if (!F.is(Kind) || F.payload() == Short ||
        !matches(F.operands().back(), Pattern[I], FirstBound))
      return false;
    spend(Budget::Step * F.operands().size(), Pattern);
    F = make(Pattern, Kind, F.operands().drop_back());
  }
  return matches(F, Pattern[0], FirstBound);
}

Formula Evaluator::canonical(const Expr &E, Formula Root) {
  for (SmallVector<Formula> Pending = {Root}; !Pending.empty();) {
    Formula Written = Pending.back();
    if (Canonical.count(Written)) {
      Pending.pop_back();
      continue;
    }
    Formula F = unfoldWindow(E, Written);
    spend(Budget::Step * F.operands().size(), E);
    SmallVector<Formula> Parts;
    for (Formula Operand : F.operands()) {
      if (Formula Known = Canonical.lookup(Operand))
        Parts.push_back(Known);
      else
        Pending.push_back(Operand);
    }
    if (Parts.size() != F.operands().size())
      continue;
    if (F.is(Op::Next) && Parts[0].is(Op::Next)) {
      F = make(E, Op::Next, Parts[0][0], F.offset() + Parts[0].offset());
    } else if (isJunction(F) && F.payload() == Chain) {
      Formula Left = Parts[0];
      for (Formula Right : llvm::drop_begin(Parts))
        Left = make(E, F.op(), {Left, Right});
      F = Left;
    } else if (!Parts.empty()) {
      F = make(E, F.op(), Parts, F.payload());
    }
    Canonical[Written] = F;
  }
  return Canonical.lookup(Root);
}

Value Evaluator::element(const Expr &E) {
  Value V = evaluate(E);
  if (V.Is == Type::Formula)
    V.Key = canonical(E, V.Condition).id();
  return V;
}

} // namespace unrealc::tlsf
