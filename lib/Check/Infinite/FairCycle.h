//===- FairCycle.h - Whether a tableau has a fair path ----------*- C++ -*-===//

#ifndef UNREALC_LIB_CHECK_INFINITE_FAIRCYCLE_H
#define UNREALC_LIB_CHECK_INFINITE_FAIRCYCLE_H

#include "Lasso.h"

namespace unrealc::checker {

struct Satisfiability {
  bool IsDecided = false;
  /// None if it is unsatisfiable.
  std::optional<Lasso> Model = std::nullopt;
};

/// Whether some values of the free variables of \p P meet \p Goal, which is in
/// normal form. It gives up after \p Budget ticks, or when the BDDs fill their
/// table.
Satisfiability findFairCycle(Product &P, Formula Goal, uint64_t Budget,
                             Effort &Work);

} // namespace unrealc::checker

#endif // UNREALC_LIB_CHECK_INFINITE_FAIRCYCLE_H
