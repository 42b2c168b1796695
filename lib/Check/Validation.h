//===- Validation.h - Whether choices are legal -----------------*- C++ -*-===//

#ifndef UNREALC_LIB_CHECK_VALIDATION_H
#define UNREALC_LIB_CHECK_VALIDATION_H

#include "unrealc/IR/Counterexample.h"

namespace unrealc::checker {

/// What a fault's duration needs to know of the steps so far.
struct FaultHistory {
  bool HasRisen = false;
  /// High steps at the end. It stays 0 where the duration has no bound.
  unsigned InARow = 0;

  /// Adds a step. False if the duration forbids it.
  bool extend(const Fault &F, bool IsHigh);
};

/// Fails unless every index is in range, only the environment's signals are
/// chosen, and each fault belongs to its run's scenario. In a finite proof it
/// must keep its duration too.
Error validate(const Architecture &Arch, const Counterexample &Proof);

} // namespace unrealc::checker

#endif // UNREALC_LIB_CHECK_VALIDATION_H
