//===- NormalForm.h - Negations pushed inwards ------------------*- C++ -*-===//

#ifndef UNREALC_MODEL_NORMALFORM_H
#define UNREALC_MODEL_NORMALFORM_H

#include "unrealc/IR/Architecture.h"
#include "unrealc/IR/Temporal.h"

namespace unrealc {

/// Negation normal form: Not stands only on a variable or an Iff, an Iff has no
/// temporal operand, and there is no Implies or WeakUntil.
class NegationNormalForm {
public:
  using Maker = std::function<Formula(Op, ArrayRef<Formula>, unsigned Offset)>;

  explicit NegationNormalForm(Context &Ctx) : Ctx(Ctx) {}
  /// For automata: propositions stay whole, an Iff becomes a conjunction, and
  /// \p Make, which may simplify, makes the other nodes.
  NegationNormalForm(Context &Ctx, Maker Make)
      : Ctx(Ctx), Make(std::move(Make)) {}

  Formula of(Formula F) { return both(F).first; }
  Formula ofNegation(Formula F) { return both(F).second; }
  Formula ofBrokenGuarantee(const Scenario &S);

private:
  using Polarities = std::pair<Formula, Formula>;
  Polarities both(Formula Root);
  Polarities combine(Formula F, ArrayRef<Polarities> Operands);

  Formula make(Op Kind, ArrayRef<Formula> Operands, unsigned Offset = 0) {
    return Make ? Make(Kind, Operands, Offset)
                : Ctx.fold(Kind, Operands, Offset);
  }

  Context &Ctx;
  Maker Make;
  BottomUp<Polarities> Walk;
};

/// Copies formulas of \p S into \p Into, with false for each control bit that
/// \p S cannot raise. Such a bit is low past any prefix too.
inline Substitution absentFaultsLow(const Architecture &Arch, const Scenario &S,
                                    Context &Into) {
  return {Into, [&](SignalId Id) {
            return Arch.staysLow(S, Id) ? Into.constant(false) : Into.var(Id);
          }};
}

/// By scenario: its negated formula, in negation normal form, in \p Into.
std::vector<Formula> negateScenarios(const Architecture &Arch, Context &Into);

/// Whether some prefix could settle \p Normal, in negation normal form, as
/// true. It cannot if every way to meet it needs a G.
bool prefixCanSettle(Formula Normal);

} // namespace unrealc

#endif // UNREALC_MODEL_NORMALFORM_H
