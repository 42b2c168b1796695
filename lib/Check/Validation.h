//===- Validation.h - Whether choices are legal -----------------*- C++ -*-===//

#ifndef UNREALC_LIB_CHECK_VALIDATION_H
#define UNREALC_LIB_CHECK_VALIDATION_H

#include "unrealc/Check/Checker.h"
#include "unrealc/Support/Effort.h"

namespace unrealc::checker {

/// Fails unless every index is in range, only the environment's signals are
/// chosen, and the faults of each run are legal.
Error validate(const Architecture &Arch, const Counterexample &Proof,
               Effort &Work);

std::string whyStopped(const Effort &Work, StringRef IfTooLarge);
/// \p Result, unless \p Work has stopped: what is computed then means nothing.
CheckResult unlessStopped(CheckResult Result, const Effort &Work);

} // namespace unrealc::checker

#endif // UNREALC_LIB_CHECK_VALIDATION_H
