//===- Validation.h - Whether choices are legal -----------------*- C++ -*-===//

#ifndef UNREALC_LIB_CHECK_VALIDATION_H
#define UNREALC_LIB_CHECK_VALIDATION_H

#include "unrealc/IR/Counterexample.h"
#include "unrealc/Support/Effort.h"

namespace unrealc::checker {

/// Fails unless every index is in range, only the environment's signals are
/// chosen, and the faults of each run are legal.
Error validate(const Architecture &Arch, const Counterexample &Proof,
               Effort &Work);

} // namespace unrealc::checker

#endif // UNREALC_LIB_CHECK_VALIDATION_H
