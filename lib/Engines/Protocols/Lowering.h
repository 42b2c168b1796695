//===- Lowering.h - The gates of an expression ------------------*- C++ -*-===//

#ifndef UNREALC_LIB_ENGINES_PROTOCOLS_LOWERING_H
#define UNREALC_LIB_ENGINES_PROTOCOLS_LOWERING_H

#include "unrealc/Engines/Expr.h"
#include "unrealc/IR/Gates.h"
#include <map>

namespace unrealc::synthesis {

/// \p Logic is a GateBuilder.
template <typename Logic> class Lowering {
public:
  using Bit = typename Logic::Bit;
  using Bits = typename Logic::Bits;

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
  Bits code(unsigned Type, unsigned Code) {
    return Gates.constantWord(Code, Arch.Types[Type].width());
  }

  Bits successor(unsigned Type, const Bits &Value) {
    Bits Next;
    Bit Carry = Gates.negate(
        Gates.equalWords(Value, code(Type, Arch.Types[Type].Count - 1)));
    for (Bit Digit : Value) {
      Next.push_back(Gates.choose(Carry, Gates.negate(Digit), Digit));
      Carry = Gates.all({Carry, Digit});
    }
    return Next;
  }

  /// All thresholds of one count share its gates, a column for each.
  Bit atLeast(const ExprNode &E, ArrayRef<Bit> Inputs) {
    // By number, and by how many inputs are read: whether that many are high.
    std::vector<Bits> &Columns = Counts[E.Operands];
    if (Columns.empty())
      Columns.emplace_back(Inputs.size() + 1, Gates.level(true));
    while (Columns.size() <= E.Number) {
      Bits Next{Gates.level(false)};
      for (auto [Fewer, Input] : llvm::zip(Columns.back(), Inputs))
        Next.push_back(Gates.any({Next.back(), Gates.all({Fewer, Input})}));
      Columns.push_back(std::move(Next));
    }
    return Columns[E.Number].back();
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
      return {
          Gates.equalWords(Operands[0], code(E.Operands[0]->Type, E.Number))};
    case ExprNode::Reaches:
      return {Gates.negate(isBelow<Logic, Bit>(Gates, Operands[0], E.Number))};
    case ExprNode::Not:
      return {Gates.negate(Firsts[0])};
    case ExprNode::And:
      return {Gates.all(Firsts)};
    case ExprNode::Or:
      return {Gates.any(Firsts)};
    case ExprNode::Same:
      return {Gates.equalWords(Operands[0], Operands[1])};
    case ExprNode::AtLeast:
      return {atLeast(E, Firsts)};
    case ExprNode::Max:
    case ExprNode::Min: {
      Bits Best = Operands[0];
      for (const Bits &Next : Operands.drop_front())
        Best = Gates.chooseWord(E.What == ExprNode::Max
                                    ? Gates.lessWord(Best, Next)
                                    : Gates.lessWord(Next, Best),
                                Next, Best);
      return Best;
    }
    case ExprNode::Choose:
      return Gates.chooseWord(Firsts[0], Operands[1], Operands[2]);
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
  std::map<std::vector<Expr>, std::vector<Bits>> Counts;
};

} // namespace unrealc::synthesis

#endif
