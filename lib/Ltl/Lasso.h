//===- Lasso.h - Behaviours that end in a loop ------------------*- C++ -*-===//

#ifndef UNREALC_LIB_LTL_LASSO_H
#define UNREALC_LIB_LTL_LASSO_H

#include "unrealc/Ltl/FindLasso.h"

namespace unrealc::ltl {

/// The shortest lasso that has the free variables of \p Free, and the registers
/// that follow from them.
Lasso replay(const TransitionSystem &P, Lasso Free, Effort &Work);

} // namespace unrealc::ltl

#endif // UNREALC_LIB_LTL_LASSO_H
