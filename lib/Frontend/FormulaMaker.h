//===- FormulaMaker.h - Making formulas within limits -----------*- C++ -*-===//

#ifndef UNREALC_LIB_FRONTEND_FORMULAMAKER_H
#define UNREALC_LIB_FRONTEND_FORMULAMAKER_H

#include "Budget.h"
#include "unrealc/IR/Formula.h"

namespace unrealc {

/// Context::make, which stops the budget at the limits on size and look-ahead.
class FormulaMaker {
public:
  FormulaMaker(Context &Ctx, Budget &Work) : Ctx(Ctx), Work(Work) {}

  Formula make(SourceRange Range, Op Kind, ArrayRef<Formula> Operands,
               unsigned Offset = 0);
  /// Likewise for Context::fold.
  Formula fold(SourceRange Range, Op Kind, ArrayRef<Formula> Operands,
               unsigned Offset = 0);

private:
  Formula admit(SourceRange Range, Formula New);
  Context &Ctx;
  Budget &Work;
  /// By formula: the furthest offset that it names.
  std::vector<unsigned> LookAhead;
};

} // namespace unrealc

#endif // UNREALC_LIB_FRONTEND_FORMULAMAKER_H
