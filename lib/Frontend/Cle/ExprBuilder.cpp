//===- ExprBuilder.cpp - Expressions of the syntax tree -------------------===//

#include "Cle/ExprBuilder.h"
#include "Cle/Sequence.h"

namespace unrealc::cle {

void ExprBuilder::appendBinder(P::BinderContext *Tree, Binder &Into) {
  for (P::VariableContext *V : Tree->variable())
    Into.Variables.push_back(
        {identifier(V->NAME()), expr(V->low), expr(V->high)});
  if (auto *Filter = Tree->expr())
    Into.Variables.back().Filter = expr(Filter);
}

Expr *ExprBuilder::interval(P::ExprContext *Low, P::ExprContext *High) {
  if (!High)
    return expr(Low);
  Expr *E = M.create(ExprKind::Interval,
                     {Reader.range(Low).Begin, Reader.range(High).End});
  E->Operands = {expr(Low), expr(High)};
  return E;
}

Expr *ExprBuilder::name(antlr4::Token *Name, antlr4::ParserRuleContext *Within,
                        ArrayRef<P::SubscriptContext *> Subscripts) {
  Expr *E = M.create(ExprKind::Name,
                     {Reader.range(Name).Begin, Reader.range(Within).End});
  E->Name = Reader.text(Name).trim('`');
  for (P::SubscriptContext *Subscript : Subscripts)
    E->Operands.push_back(interval(Subscript->low, Subscript->high));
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

Expr *ExprBuilder::countOf(P::OperandContext *Tree) {
  Sequence<Item> Items(Diags, Reader, *this, 0);
  size_t Done = 0;
  for (P::CountedContext *Next : Tree->counted()) {
    Item *I = Items.addListed(Tree->separators, Done++, Next->control());
    if (!I)
      break;
    I->Signal = expr(Next->expr());
    I->Range = I->Signal->Range;
  }
  M.CountedLists.push_back(Items.take());
  return M.create(ExprKind::Count,
                  {Reader.range(Tree->atom).Begin, Reader.range(Tree).End},
                  M.CountedLists.size() - 1);
}

Expr *ExprBuilder::atom(P::OperandContext *Tree) {
  size_t Type = Tree->atom->getType();
  if (Type == P::LPAREN)
    return expr(Tree->expr());
  if (Type == P::FAULTY)
    return faulty(Tree);
  if (Type == P::COUNT_OF)
    return countOf(Tree);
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
  return M.create(ExprKind::Number, Range, Reader.number(Tree->atom));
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
      E->Operands.push_back(interval(Offsets->low, Offsets->high));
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

ExprBuilder::Term ExprBuilder::finish(const Pending &Open, Term Right) {
  Term Whole = join(Open.Operator.Kind, Open.Left, Right);
  if (Open.Middle)
    Whole.Node->Operands.insert(Whole.Node->Operands.begin() + 1, Open.Middle);
  else if (Open.Token->getType() == P::QUESTION)
    Diags.error(Reader.range(Open.Token),
                "this '?' has no ':'; write 'CONDITION ? THEN : ELSE'");
  return Whole;
}

/// Operator precedence, by the shunting-yard method.
Expr *ExprBuilder::expr(P::ExprContext *Tree) {
  std::vector<P::OperandContext *> Operands = Tree->operand();
  SmallVector<Pending, 4> Waiting;
  Term Last = operand(Operands[0]);
  auto FinishWhile = [&](auto Binds) {
    while (!Waiting.empty() && Binds(Waiting.back()))
      Last = finish(Waiting.pop_back_val(), Last);
  };
  for (size_t I = 0; I != Tree->ops.size(); ++I) {
    const antlr4::Token *Token = Tree->ops[I];
    if (Token->getType() == P::COLON) {
      FinishWhile([](const Pending &Open) {
        return Open.Middle || Open.Token->getType() != P::QUESTION;
      });
      if (Waiting.empty())
        Diags.error(
            Reader.range(Token),
            "this ':' has no '?'; a type belongs where its signal is declared");
      else
        Waiting.back().Middle = Last.Node;
    } else {
      Infix Operator = *infixOf(Token->getType());
      FinishWhile([&](const Pending &Open) {
        return Open.Operator.Precedence >=
               Operator.Precedence + Operator.GroupsRight;
      });
      Waiting.push_back({Last, Operator, Token});
    }
    Last = operand(Operands[I + 1]);
  }
  FinishWhile([](const Pending &) { return true; });
  return Last.Node;
}

} // namespace unrealc::cle
