//===- Gates.h - Between formulas and diagrams ------------------*- C++ -*-===//

#ifndef UNREALC_LIB_GAMES_GATES_H
#define UNREALC_LIB_GAMES_GATES_H

#include "unrealc/Bdd/Bdd.h"
#include "unrealc/IR/Evaluate.h"
#include "unrealc/IR/Gates.h"
#include <map>

namespace unrealc::games {

inline Bdd choose(const Bdd &If, const Bdd &Then, const Bdd &Else) {
  return (If & Then) | Else.without(If);
}

/// In pairs, so that few of the operations have a large operand.
inline Bdd joined(Op Junction, ArrayRef<Bdd> Operands) {
  if (Operands.size() < 2)
    return Operands.empty() ? Bdd::constant(Junction == Op::And) : Operands[0];
  Bdd Left = joined(Junction, Operands.take_front(Operands.size() / 2)),
      Right = joined(Junction, Operands.drop_front(Operands.size() / 2));
  return Junction == Op::And ? Left & Right : Left | Right;
}

/// The diagrams of formulas that have no temporal operator.
class ToBdd : public GateBuilder<ToBdd, Bdd> {
public:
  static Bdd all(ArrayRef<Bdd> Inputs) { return joined(Op::And, Inputs); }
  static Bdd any(ArrayRef<Bdd> Inputs) { return joined(Op::Or, Inputs); }
  static Bdd negate(const Bdd &A) { return ~A; }
  static Bdd same(const Bdd &A, const Bdd &B) { return A.iff(B); }

  explicit ToBdd(std::function<Bdd(unsigned)> OfVariable)
      : OfVariable(std::move(OfVariable)) {}

  Bdd operator()(Formula Root) { return evaluate(Root, OfVariable, Walk); }
  /// Keeps no diagram of a part, each of which would slow down a reordering.
  std::vector<Bdd> once(ArrayRef<Formula> Roots) {
    return evaluateAll<Bdd>(Roots, [&](Formula F, ArrayRef<Bdd> Operands) {
      return F.is(Op::Var) ? OfVariable(F.var()) : gate(F.op(), Operands);
    });
  }

private:
  std::function<Bdd(unsigned)> OfVariable;
  BottomUp<Bdd> Walk;
};

/// A choice for each node. The order of the variables must not change
/// meanwhile.
class ToFormula {
public:
  ToFormula(Context &Ctx, std::function<Formula(unsigned)> OfVariable)
      : Ctx(Ctx), OfVariable(std::move(OfVariable)) {}

  Formula operator()(const Bdd &Node) {
    if (Node.isConstant())
      return Ctx.constant(Node.isTrue());
    if (auto Found = Known.find(Node); Found != Known.end())
      return Found->second;
    Formula High = (*this)(Node.branch(true)),
            Low = (*this)(Node.branch(false));
    Formula Made = Ctx.choose(OfVariable(Node.top()), High, Low);
    // Diagrams do not share a function with its negation, but gates can.
    Known[~Node] = Ctx.negate(Made);
    return Known[Node] = Made;
  }

private:
  Context &Ctx;
  std::function<Formula(unsigned)> OfVariable;
  std::map<Bdd, Formula> Known;
};

} // namespace unrealc::games

#endif
