//===- Formula.cpp - Hash-consed temporal formulas ------------------------===//

#include "unrealc/IR/Formula.h"

namespace unrealc {

static bool isTemporalOp(Op Kind) { return Kind >= Op::Next; }

[[maybe_unused]] static bool takesOperands(Op Kind, size_t Count) {
  switch (Kind) {
  case Op::False:
  case Op::True:
  case Op::Var:
    return Count == 0;
  case Op::Not:
  case Op::Next:
  case Op::Previous:
  case Op::Eventually:
  case Op::Always:
    return Count == 1;
  case Op::Implies:
  case Op::Iff:
  case Op::Until:
  case Op::WeakUntil:
  case Op::Release:
    return Count == 2;
  case Op::And:
  case Op::Or:
    return Count >= 2;
  }
  llvm_unreachable("unknown operator");
}

bool Context::NodeInfo::isEqual(const FormulaNode *A, const FormulaNode *B) {
  if (A == B)
    return true;
  for (const FormulaNode *Node : {A, B})
    if (Node == getEmptyKey() || Node == getTombstoneKey())
      return false;
  return A->Hash == B->Hash && A->Kind == B->Kind && A->Payload == B->Payload &&
         A->Operands == B->Operands;
}

Context::Context() {
  False = intern(Op::False, {}, 0);
  True = intern(Op::True, {}, 0);
}

Formula Context::intern(Op Kind, ArrayRef<Formula> Operands, unsigned Payload) {
  assert(takesOperands(Kind, Operands.size()));
  constexpr uint64_t Mixer = 0x9E3779B97F4A7C15;
  uint64_t Hash =
      ((uint64_t{Payload} << 8) + static_cast<uint64_t>(Kind)) * Mixer;
  bool Temporal = isTemporalOp(Kind);
  for (Formula Operand : Operands) {
    Hash = ((Hash ^ (Hash >> 29)) + Operand.id()) * Mixer;
    Temporal |= Operand.isTemporal();
  }
  FormulaNode Key{
      Kind,    Temporal, Payload, size(), static_cast<unsigned>(Hash >> 32),
      Operands};
  auto Found = Nodes.find(&Key);
  if (Found != Nodes.end())
    return Formula(*Found);
  if (!Operands.empty())
    Key.Operands = Operands.copy(Arena);
  const auto *Node = new (Arena) FormulaNode(Key);
  Nodes.insert(Node);
  return Formula(Node);
}

Formula Context::var(unsigned Number) {
  if (Number >= Vars.size())
    Vars.resize(Number + 1);
  if (!Vars[Number])
    Vars[Number] = intern(Op::Var, {}, Number);
  return Vars[Number];
}

Formula Context::make(Op Kind, ArrayRef<Formula> Operands, unsigned Payload) {
  if ((Kind == Op::And || Kind == Op::Or) && Operands.size() < 2)
    return Operands.empty() ? constant(Kind == Op::And) : Operands[0];
  if ((Kind == Op::Next || Kind == Op::Previous) && Payload == 0)
    return Operands[0];
  return intern(Kind, Operands, Payload);
}

Formula Context::foldJunction(Op Kind, ArrayRef<Formula> Operands) {
  Formula Neutral = constant(Kind == Op::And);
  SeenIn.resize(size());
  ++Junctions;
  SmallVector<Formula, 8> Kept;
  for (Formula Operand : Operands) {
    if (Operand == Neutral)
      continue;
    if (Operand.isConstant())
      return Operand;
    if (std::exchange(SeenIn[Operand.id()], Junctions) != Junctions)
      Kept.push_back(Operand);
  }
  return make(Kind, Kept);
}

Formula Context::foldBinary(Op Kind, Formula A, Formula B) {
  if (Kind == Op::Implies && (A.isConstant() || B.isConstant()))
    return any({negate(A), B});
  if (Kind == Op::Iff) {
    if (A == B)
      return True;
    if (B.isConstant())
      std::swap(A, B);
    if (A.isConstant())
      return A == True ? B : negate(B);
  }
  if (Kind == Op::Until || Kind == Op::Release) {
    bool IsUntil = Kind == Op::Until;
    if (B.isConstant() || A == constant(!IsUntil))
      return B;
    if (A.isConstant())
      return IsUntil ? eventually(B) : always(B);
  }
  if (Kind == Op::WeakUntil) {
    if (A.isConstant() || B == True)
      return any({A, B});
    if (B == False)
      return always(A);
  }
  return make(Kind, {A, B});
}

Formula Context::fold(Op Kind, ArrayRef<Formula> Operands, unsigned Payload) {
  switch (Kind) {
  case Op::False:
  case Op::True:
  case Op::Var:
    break;
  case Op::Not:
    if (Operands[0].isConstant())
      return constant(Operands[0] == False);
    if (Operands[0].is(Op::Not))
      return Operands[0][0];
    break;
  case Op::And:
  case Op::Or:
    return foldJunction(Kind, Operands);
  case Op::Previous:
    if (Operands[0] == False)
      return False;
    break;
  case Op::Next:
    if (Operands[0].is(Op::Next))
      return make(Kind, Operands[0][0], Payload + Operands[0].offset());
    [[fallthrough]];
  case Op::Eventually:
  case Op::Always:
    if (Operands[0].isConstant() || Operands[0].is(Kind))
      return Operands[0];
    break;
  case Op::Implies:
  case Op::Iff:
  case Op::Until:
  case Op::WeakUntil:
  case Op::Release:
    return foldBinary(Kind, Operands[0], Operands[1]);
  }
  return make(Kind, Operands, Payload);
}

Formula Context::choose(Formula If, Formula Then, Formula Else) {
  if (Then == Else)
    return Then;
  return any({all({If, Then}), all({negate(If), Else})});
}

} // namespace unrealc
