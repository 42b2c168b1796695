//===- Expr.h - Rules as people write them ----------------------*- C++ -*-===//

#ifndef UNREALC_ENGINES_EXPR_H
#define UNREALC_ENGINES_EXPR_H

#include "unrealc/IR/Architecture.h"

namespace unrealc::synthesis {

struct ExprNode;
/// A value that a process computes from its words in one step. Unlike a Formula
/// it keeps words, counts and maxima, so that it can be printed for people.
using Expr = std::shared_ptr<const ExprNode>;

struct ExprNode {
  enum Kind : uint8_t {
    Constant, ///< The code Number.
    Word,     ///< The word that starts at the signal Number.
    Field,    ///< The bit Number of its operand.
    Is,       ///< Its operand has the code Number.
    Reaches,  ///< Its operand has the code Number or a greater one.
    Not,
    And,
    Or,
    Same,
    AtLeast, ///< Number of its operands hold.
    Max,
    Min,
    Choose,    ///< A condition, and the values if it holds and if not.
    Pack,      ///< The word whose bits are its operands.
    Successor, ///< One more, up to the last value.
  };
  Kind What;
  /// An index into Architecture::Types.
  unsigned Type;
  unsigned Number;
  std::vector<Expr> Operands;
};

/// Folds constants and the shapes that nobody would write.
Expr make(ExprNode::Kind What, unsigned Type, std::vector<Expr> Operands,
          unsigned Number = 0);

inline Expr constant(unsigned Type, unsigned Code) {
  return make(ExprNode::Constant, Type, {}, Code);
}
inline Expr word(const Architecture &Arch, SignalId Id) {
  return make(ExprNode::Word, Arch.Signals[Id].Type, {}, Id);
}
inline Expr test(ExprNode::Kind What, std::vector<Expr> Operands,
                 unsigned Number = 0) {
  return make(What, BoolType, std::move(Operands), Number);
}
inline Expr negate(const Expr &E) { return test(ExprNode::Not, {E}); }
inline Expr choose(const Expr &If, const Expr &Then, const Expr &Else) {
  return make(ExprNode::Choose, Then->Type, {If, Then, Else});
}

/// Each node of \p Roots once, operands first.
std::vector<const ExprNode *> nodesOf(ArrayRef<Expr> Roots);
/// \p Root with other words.
Expr renamed(const Expr &Root, function_ref<SignalId(SignalId)> NewWord);

} // namespace unrealc::synthesis

#endif
