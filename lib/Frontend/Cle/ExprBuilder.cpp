//===- ExprBuilder.cpp - Expressions of the syntax tree -------------------===//

#include "Cle/ExprBuilder.h"

namespace unrealc::cle {

void ExprBuilder::appendBinder(P::BinderContext *Tree, Binder &Into) {
  for (P::VariableContext *V : Tree->variable())
    Into.Variables.push_back(
        {identifier(V->NAME()), expr(V->low), expr(V->high)});
  if (auto *Filter = Tree->expr())
    Into.Variables.back().Filter = expr(Filter);
}

Expr *ExprBuilder::subscript(P::SubscriptContext *Tree) {
  if (!Tree->high)
    return expr(Tree->low);
  Expr *E = M.create(ExprKind::Interval, {Reader.range(Tree->low).Begin,
                                          Reader.range(Tree->high).End});
  E->Operands = {expr(Tree->low), expr(Tree->high)};
  return E;
}

Expr *ExprBuilder::name(antlr4::Token *Name, antlr4::ParserRuleContext *Within,
                        ArrayRef<P::SubscriptContext *> Subscripts) {
  Expr *E = M.create(ExprKind::Name,
                     {Reader.range(Name).Begin, Reader.range(Within).End});
  E->Name = Reader.text(Name);
  for (P::SubscriptContext *Subscript : Subscripts)
    E->Operands.push_back(subscript(Subscript));
  return E;
}

Expr *ExprBuilder::label(P::LabelContext *Tree) {
  return name(Tree->start, Tree, Tree->subscript());
}

Expr *ExprBuilder::target(P::TargetContext *Tree) {
  if (!Tree->to)
    return label(Tree->from);
  Expr *Pair = M.create(ExprKind::Pair, Reader.range(Tree));
  Pair->Operands = {label(Tree->from), label(Tree->to)};
  return Pair;
}

Expr *ExprBuilder::faulty(P::OperandContext *Tree) {
  Expr *E = M.create(ExprKind::Faulty,
                     {Reader.range(Tree->atom).Begin, Reader.range(Tree).End});
  E->Operands.push_back(target(Tree->target()));
  FirstFaulty = FirstFaulty.value_or(E->Range);
  return E;
}

Expr *ExprBuilder::atom(P::OperandContext *Tree) {
  size_t Type = Tree->atom->getType();
  if (Type == P::LPAREN)
    return expr(Tree->expr());
  if (Type == P::FAULTY)
    return faulty(Tree);
  if (Type == P::NAME) {
    if (Tree->stop->getType() != P::RPAREN)
      return name(Tree->atom, Tree, Tree->subscript());
    Expr *Call = name(Tree->atom, Tree, {});
    Call->Kind = ExprKind::Call;
    for (P::ExprContext *Argument : Tree->arguments()->expr())
      Call->Operands.push_back(expr(Argument));
    return Call;
  }
  SourceRange Range = Reader.range(Tree->atom);
  if (Type != P::NUMBER)
    return M.create(ExprKind::Boolean, Range, Type == P::KW_TRUE);
  Expr *Number = M.create(ExprKind::Number, Range);
  if (Reader.text(Tree->atom).getAsInteger(10, Number->Value))
    Diags.error(Range, "this number does not fit in 64 bits");
  return Number;
}

ExprBuilder::Term ExprBuilder::operand(P::OperandContext *Tree) {
  Term Result{atom(Tree), Reader.range(Tree)};
  if (Tree->start == Tree->atom)
    return Result;
  std::vector<P::PrefixContext *> Prefixes = Tree->prefix();
  for (P::PrefixContext *Prefix : llvm::reverse(Prefixes)) {
    Expr *E = M.create(prefixOf(Prefix->start->getType()),
                       {Reader.range(Prefix).Begin, Result.Outer.End});
    E->Operands.push_back(std::exchange(Result.Node, E));
    if (auto *Offsets = Prefix->subscript())
      E->Operands.push_back(subscript(Offsets));
    if (auto *Bound = Prefix->binder()) {
      E->Bound = std::make_unique<Binder>();
      appendBinder(Bound, *E->Bound);
    }
  }
  return Result;
}

ExprBuilder::Term ExprBuilder::join(ExprKind Kind, Term Left, Term Right) {
  SourceRange Range{Left.Outer.Begin, Right.Outer.End};
  // A chain of & or | is one node, however long, so it adds no depth.
  bool Extends = (Kind == ExprKind::And || Kind == ExprKind::Or) &&
                 Left.Node->Kind == Kind &&
                 Left.Node->Range.Begin == Left.Outer.Begin;
  Expr *E = Extends ? Left.Node : M.create(Kind, Range);
  if (!Extends)
    E->Operands.push_back(Left.Node);
  E->Operands.push_back(Right.Node);
  E->Range = Range;
  return {E, Range};
}

/// Operator precedence, by the shunting-yard method.
Expr *ExprBuilder::expr(P::ExprContext *Tree) {
  std::vector<P::OperandContext *> Operands = Tree->operand();
  SmallVector<std::pair<Term, Infix>, 4> Waiting;
  Term Last = operand(Operands[0]);
  auto JoinFrom = [&](unsigned Precedence) {
    for (; !Waiting.empty() && Waiting.back().second.Precedence >= Precedence;
         Waiting.pop_back())
      Last = join(Waiting.back().second.Kind, Waiting.back().first, Last);
  };
  for (size_t I = 0; I != Tree->ops.size(); ++I) {
    Infix Operator = *infixOf(Tree->ops[I]->getType());
    JoinFrom(Operator.Precedence + Operator.GroupsRight);
    Waiting.emplace_back(Last, Operator);
    Last = operand(Operands[I + 1]);
  }
  JoinFrom(0);
  return Last.Node;
}

} // namespace unrealc::cle
