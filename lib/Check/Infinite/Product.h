//===- Product.h - A machine and an unknown system, as formulas -*- C++ -*-===//

#ifndef UNREALC_LIB_CHECK_INFINITE_PRODUCT_H
#define UNREALC_LIB_CHECK_INFINITE_PRODUCT_H

#include "Origins.h"

namespace unrealc::checker {

/// All runs side by side, over variables of two kinds. The system picks the
/// free ones. A register starts low and then takes the value of its update.
struct Product {
  Context Ctx;
  /// By variable; null for a free one.
  std::vector<Formula> Updates;
  /// The first variables are the machine's state, in binary.
  unsigned StateBits = 0;
  /// By variable of a chain of delays: how many registers come before it.
  DenseMap<unsigned, unsigned> Distances;
  /// By cell: its value in the current step.
  std::vector<Formula> Values;
  /// Every fair run meets its scenario's formula.
  Formula Survival;
  /// A process that has read the same on two runs writes the same on both.
  Formula Consistency;
};

void buildProduct(const Architecture &Arch, const Counterexample &Proof,
                  const Origins &Traced, Product &Into, Effort &Work);

} // namespace unrealc::checker

#endif // UNREALC_LIB_CHECK_INFINITE_PRODUCT_H
