//===- NormalForm.h - Negations at the leaves -------------------*- C++ -*-===//

#ifndef UNREALC_LIB_LTL_NORMALFORM_H
#define UNREALC_LIB_LTL_NORMALFORM_H

#include "unrealc/IR/Formula.h"

namespace unrealc::ltl {

/// An equivalent formula with no Implies, whose Not and Iff have no temporal
/// operand. Where only And and Or lie above a G or an X, a conjunction under it
/// is split, so that each part can be left out alone.
Formula normalForm(Context &Ctx, Formula Root);

} // namespace unrealc::ltl

#endif // UNREALC_LIB_LTL_NORMALFORM_H
