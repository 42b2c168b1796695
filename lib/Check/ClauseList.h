//===- ClauseList.h - Gates and their clauses -------------------*- C++ -*-===//

#ifndef UNREALC_LIB_CHECK_CLAUSELIST_H
#define UNREALC_LIB_CHECK_CLAUSELIST_H

#include "Tuples.h"
#include "unrealc/IR/Walk.h"

namespace unrealc::checker {

/// As in DIMACS: a variable from 1 on, or its negative.
using Literal = int;
constexpr Literal High = 1;
constexpr Literal Low = -High;

/// A list of clauses. Gates are defined in both directions, and made once.
class ClauseList {
public:
  Literal fresh() { return ++Variables; }
  Literal all(ArrayRef<Literal> Operands);
  Literal any(ArrayRef<Literal> Operands);
  Literal equal(Literal A, Literal B);
  /// One node of a formula with no temporal operator, other than a variable.
  Literal gate(Op Kind, ArrayRef<Literal> Operands);
  static Literal negate(Literal L) { return -L; }
  void require(ArrayRef<Literal> Clause);

  int variables() const { return Variables; }
  /// Each clause ends in 0.
  ArrayRef<Literal> clauses() const { return Clauses; }
  void writeDimacs(raw_ostream &OS) const;

private:
  Literal defineAll(ArrayRef<Literal> Operands);

  int Variables = High;
  std::vector<Literal> Clauses{High, 0};
  Tuples Conjunctions;
  std::vector<Literal> ConjunctionGates;
  DenseMap<std::pair<Literal, Literal>, Literal> EqualityGates;
};

/// Adds the gates of formulas with no temporal operator, with a fresh literal
/// for each variable.
class FormulaClauses {
public:
  explicit FormulaClauses(ClauseList &Gates) : Gates(Gates) {}

  Literal operator()(Formula Root) {
    return Walk(Root, [&](Formula F, ArrayRef<Literal> Operands) {
      return F.is(Op::Var) ? Gates.fresh() : Gates.gate(F.op(), Operands);
    });
  }

private:
  ClauseList &Gates;
  BottomUp<Literal> Walk;
};

} // namespace unrealc::checker

#endif // UNREALC_LIB_CHECK_CLAUSELIST_H
