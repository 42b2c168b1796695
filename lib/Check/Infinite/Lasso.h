//===- Lasso.h - Behaviours that end in a loop ------------------*- C++ -*-===//

#ifndef UNREALC_LIB_CHECK_INFINITE_LASSO_H
#define UNREALC_LIB_CHECK_INFINITE_LASSO_H

#include "Product.h"

#include "llvm/ADT/BitVector.h"

namespace unrealc::checker {

struct Lasso {
  /// By step and variable of the product.
  std::vector<llvm::BitVector> Steps;
  unsigned LoopStart = 0;

  unsigned after(unsigned Step) const {
    return Step + 1 < Steps.size() ? Step + 1 : LoopStart;
  }
};

/// The shortest lasso that has the free variables of \p Free, and the registers
/// that follow from them.
Lasso replay(const Product &P, Lasso Free, Effort &Work);

/// The steps of \p On at which \p F holds, given those of its \p Operands.
llvm::BitVector stepsWhere(Formula F, ArrayRef<llvm::BitVector> Operands,
                           const Lasso &On);

} // namespace unrealc::checker

#endif // UNREALC_LIB_CHECK_INFINITE_LASSO_H
