//===- Lowering.h - The gates of an expression ------------------*- C++ -*-===//

#ifndef UNREALC_LIB_SYNTHESIS_LOWERING_H
#define UNREALC_LIB_SYNTHESIS_LOWERING_H

#include "unrealc/IR/Delivery.h"
#include "unrealc/Synthesis/Expr.h"

namespace unrealc::synthesis {

/// \p Logic has all(), any() and negate() on a \p Bit, as a Context does.
template <typename Logic, typename Bit> class Lowering {
public:
  /// Least significant first.
  using Bits = SmallVector<Bit, 2>;

  Lowering(Logic &Gates, const Architecture &Arch,
           std::function<Bits(SignalId Word)> Read)
      : Gates(Gates), Arch(Arch), Read(std::move(Read)) {}

  Bits of(const Expr &E) {
    if (auto Found = Known.find(E.get()); Found != Known.end())
      return Found->second;
    SmallVector<Bits, 4> Operands;
    for (const Expr &Operand : E->Operands)
      Operands.push_back(of(Operand));
    Bits Value = combine(*E, Operands);
    return Known[E.get()] = Value;
  }

private:
  Bit level(bool High) { return High ? Gates.all({}) : Gates.any({}); }
  Bit select(Bit If, Bit Then, Bit Else) {
    return Then == Else ? Then
                        : Gates.any({Gates.all({If, Then}),
                                     Gates.all({Gates.negate(If), Else})});
  }
  Bits select(Bit If, Bits Then, const Bits &Else) {
    for (size_t Place = 0; Place < Then.size(); ++Place)
      Then[Place] = select(If, Then[Place], Else[Place]);
    return Then;
  }
  Bits code(unsigned Type, unsigned Code) {
    Bits Value;
    for (unsigned Place = 0; Place < Arch.Types[Type].width(); ++Place)
      Value.push_back(level((Code >> Place) & 1));
    return Value;
  }
  Bit same(Bits A, const Bits &B) {
    for (size_t Place = 0; Place < A.size(); ++Place)
      A[Place] = select(A[Place], B[Place], Gates.negate(B[Place]));
    return Gates.all(A);
  }
  Bit less(const Bits &A, const Bits &B) {
    Bit Less = level(false);
    for (size_t Place = 0; Place < A.size(); ++Place)
      Less = select(A[Place], Gates.all({B[Place], Less}),
                    Gates.any({B[Place], Less}));
    return Less;
  }
  Bits successor(unsigned Type, const Bits &Value) {
    Bits Next;
    Bit Carry =
        Gates.negate(same(Value, code(Type, Arch.Types[Type].Count - 1)));
    for (Bit Digit : Value) {
      Next.push_back(select(Carry, Gates.negate(Digit), Digit));
      Carry = Gates.all({Carry, Digit});
    }
    return Next;
  }

  Bits combine(const ExprNode &E, ArrayRef<Bits> Operands) {
    Bits Firsts;
    for (const Bits &Operand : Operands)
      Firsts.push_back(Operand[0]);
    switch (E.What) {
    case ExprNode::Constant:
      return code(E.Type, E.Number);
    case ExprNode::Word:
      return Read(E.Number);
    case ExprNode::Field:
      return {Operands[0][E.Number]};
    case ExprNode::Is:
      return {same(Operands[0], code(E.Operands[0]->Type, E.Number))};
    case ExprNode::Reaches:
      return {Gates.negate(isBelow<Logic, Bit>(Gates, Operands[0], E.Number))};
    case ExprNode::Not:
      return {Gates.negate(Firsts[0])};
    case ExprNode::And:
      return {Gates.all(Firsts)};
    case ExprNode::Or:
      return {Gates.any(Firsts)};
    case ExprNode::Same:
      return {same(Operands[0], Operands[1])};
    case ExprNode::AtLeast: {
      Counter<Bit> High(E.Number);
      for (Bit Next : Firsts)
        High.add(Gates, Next);
      return {High.add(Gates, level(false))};
    }
    case ExprNode::Max:
    case ExprNode::Min: {
      Bits Best = Operands[0];
      for (const Bits &Next : Operands.drop_front())
        Best = select(E.What == ExprNode::Max ? less(Best, Next)
                                              : less(Next, Best),
                      Next, Best);
      return Best;
    }
    case ExprNode::Choose:
      return select(Firsts[0], Operands[1], Operands[2]);
    case ExprNode::Pack:
      return Firsts;
    case ExprNode::Successor:
      return successor(E.Type, Operands[0]);
    }
    llvm_unreachable("unknown expression");
  }

  Logic &Gates;
  const Architecture &Arch;
  std::function<Bits(SignalId)> Read;
  DenseMap<const ExprNode *, Bits> Known;
};

} // namespace unrealc::synthesis

#endif
