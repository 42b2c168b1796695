//===- Product.h - A machine and an unknown system, as formulas -*- C++ -*-===//

#ifndef UNREALC_LIB_CHECK_INFINITE_PRODUCT_H
#define UNREALC_LIB_CHECK_INFINITE_PRODUCT_H

#include "Origins.h"
#include "unrealc/Ltl/FindLasso.h"

namespace unrealc::checker {

/// All runs side by side. The system picks the free variables, and the first
/// variables are the machine's state, in binary.
struct Product : ltl::TransitionSystem {
  /// By cell: its value in the current step; for a message, that it is not
  /// silent.
  std::vector<Formula> Values;
  /// Every fair run meets its scenario's formula. If unfair runs count, no
  /// prefix of one settles a violation.
  Formula Survival;
  /// Outputs keep to their types and rules, and a program that has read the
  /// same twice writes the same.
  Formula Consistency;
};

void buildProduct(const Architecture &Arch, const Counterexample &Proof,
                  const Origins &Traced, Product &Into, Effort &Work);

} // namespace unrealc::checker

#endif // UNREALC_LIB_CHECK_INFINITE_PRODUCT_H
