//===- Expr.cpp - Rules as people write them ------------------------------===//

#include "unrealc/Engines/Expr.h"

namespace unrealc::synthesis {

static bool isConstant(const Expr &E) { return E->What == ExprNode::Constant; }

static bool isSameExpr(const Expr &A, const Expr &B) {
  // Only small ones are compared, so that this stays cheap on shared graphs.
  return A == B ||
         (A->What == B->What && A->Number == B->Number && A->Type == B->Type &&
          A->Operands.size() == B->Operands.size() &&
          A->What <= ExprNode::Not &&
          (A->Operands.empty() || isSameExpr(A->Operands[0], B->Operands[0])));
}

static Expr node(ExprNode::Kind What, unsigned Type, std::vector<Expr> Operands,
                 unsigned Number = 0) {
  return std::make_shared<const ExprNode>(
      ExprNode{What, Type, Number, std::move(Operands)});
}

static Expr foldJunction(ExprNode::Kind What, std::vector<Expr> Operands) {
  unsigned Neutral = What == ExprNode::And ? 1 : 0;
  llvm::erase_if(Operands, [&](const Expr &E) {
    return isConstant(E) && E->Number == Neutral;
  });
  if (llvm::any_of(Operands, isConstant))
    return constant(BoolType, 1 - Neutral);
  if (Operands.size() < 2)
    return Operands.empty() ? constant(BoolType, Neutral) : Operands[0];
  return node(What, BoolType, std::move(Operands));
}

static Expr foldChoice(const Expr &If, const Expr &Then, const Expr &Else) {
  if (isConstant(If) || isSameExpr(Then, Else))
    return If->Number != 0 ? Then : Else;
  if (If->What == ExprNode::Not)
    return foldChoice(If->Operands[0], Else, Then);
  if (Then->Type == BoolType) {
    if (isConstant(Then))
      return Then->Number ? test(ExprNode::Or, {If, Else})
                          : test(ExprNode::And, {negate(If), Else});
    if (isConstant(Else))
      return Else->Number ? test(ExprNode::Or, {negate(If), Then})
                          : test(ExprNode::And, {If, Then});
    if (Else->What == ExprNode::Not && isSameExpr(Else->Operands[0], Then))
      return test(ExprNode::Same, {If, Then});
    if (Then->What == ExprNode::Not && isSameExpr(Then->Operands[0], Else))
      return negate(test(ExprNode::Same, {If, Else}));
  }
  return node(ExprNode::Choose, Then->Type, {If, Then, Else});
}

Expr make(ExprNode::Kind What, unsigned Type, std::vector<Expr> Operands,
          unsigned Number) {
  if (What == ExprNode::Not && isConstant(Operands[0]))
    return constant(BoolType, 1 - Operands[0]->Number);
  if (What == ExprNode::Not && Operands[0]->What == ExprNode::Not)
    return Operands[0]->Operands[0];
  if (What == ExprNode::Is && Operands[0]->Type == BoolType)
    return Number ? Operands[0] : negate(Operands[0]);
  if (What == ExprNode::AtLeast && (Number == 1 || Number == Operands.size()))
    What = Number == 1 ? ExprNode::Or : ExprNode::And;
  if (What == ExprNode::And || What == ExprNode::Or)
    return foldJunction(What, std::move(Operands));
  if (What == ExprNode::Choose)
    return foldChoice(Operands[0], Operands[1], Operands[2]);
  if (What == ExprNode::Pack && llvm::all_of(Operands, isConstant)) {
    for (size_t Place = 0; Place < Operands.size(); ++Place)
      Number |= Operands[Place]->Number << Place;
    return constant(Type, Number);
  }
  return node(What, Type, std::move(Operands), Number);
}

std::vector<const ExprNode *> nodesOf(ArrayRef<Expr> Roots) {
  std::vector<const ExprNode *> Order;
  llvm::DenseSet<const ExprNode *> Seen;
  std::function<void(const Expr &)> Visit = [&](const Expr &E) {
    if (!Seen.insert(E.get()).second)
      return;
    for (const Expr &Operand : E->Operands)
      Visit(Operand);
    Order.push_back(E.get());
  };
  for (const Expr &Root : Roots)
    Visit(Root);
  return Order;
}

Expr renamed(const Expr &Root, function_ref<SignalId(SignalId)> NewWord) {
  DenseMap<const ExprNode *, Expr> Copies;
  for (const ExprNode *N : nodesOf(Root)) {
    std::vector<Expr> Operands;
    for (const Expr &Operand : N->Operands)
      Operands.push_back(Copies.lookup(Operand.get()));
    Copies[N] =
        node(N->What, N->Type, std::move(Operands),
             N->What == ExprNode::Word ? NewWord(N->Number) : N->Number);
  }
  return Copies.lookup(Root.get());
}

} // namespace unrealc::synthesis
