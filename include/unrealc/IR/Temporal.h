//===- Temporal.h - Normal form and reach of formulas -----------*- C++ -*-===//

#ifndef UNREALC_IR_TEMPORAL_H
#define UNREALC_IR_TEMPORAL_H

#include "unrealc/IR/Architecture.h"
#include "unrealc/IR/Walk.h"

namespace unrealc {

/// Negation normal form: Not stands only on a variable or an Iff, an Iff has no
/// temporal operand, and there is no Implies or WeakUntil.
class NegationNormalForm {
public:
  explicit NegationNormalForm(Context &Ctx) : Ctx(Ctx) {}

  Formula of(Formula F) { return both(F).first; }
  Formula ofNegation(Formula F) { return both(F).second; }

private:
  using Polarities = std::pair<Formula, Formula>;
  Polarities both(Formula Root);
  Polarities combine(Formula F, ArrayRef<Polarities> Operands);

  Context &Ctx;
  BottomUp<Polarities> Walk;
};

/// By scenario: its negated formula, in negation normal form, in \p Into.
std::vector<Formula> negateScenarios(const Architecture &Arch, Context &Into);

/// How far formulas read ahead of the step at which they are evaluated.
struct Reach {
  /// The furthest offset that nested Next operators name.
  uint64_t Offset = 0;
  /// Whether Next is the only temporal operator. Offset is then the look-ahead,
  /// and any greater depth settles the formula.
  bool Bounded = true;
};
Reach reachOf(ArrayRef<Formula> Roots);

/// Whether the negation normal form of \p F, as written, has no F and no U.
bool isSyntacticallySafe(Formula F);

/// Whether some prefix could settle \p Normal, in negation normal form, as
/// true. It cannot if every way to meet it needs a G.
bool prefixCanSettle(Formula Normal);

} // namespace unrealc

#endif // UNREALC_IR_TEMPORAL_H
