//===- Temporal.h - What formulas wait for ----------------------*- C++ -*-===//

#ifndef UNREALC_IR_TEMPORAL_H
#define UNREALC_IR_TEMPORAL_H

#include "unrealc/IR/Walk.h"

namespace unrealc {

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

} // namespace unrealc

#endif // UNREALC_IR_TEMPORAL_H
