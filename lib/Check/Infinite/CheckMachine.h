//===- CheckMachine.h - The check of infinite runs --------------*- C++ -*-===//

#ifndef UNREALC_LIB_CHECK_INFINITE_CHECKMACHINE_H
#define UNREALC_LIB_CHECK_INFINITE_CHECKMACHINE_H

#include "unrealc/Check/Checker.h"

namespace unrealc::checker {

/// \p Proof is infinite, and has passed validate().
CheckResult checkMachine(const Architecture &Arch, const Counterexample &Proof,
                         Effort &Work);

} // namespace unrealc::checker

#endif // UNREALC_LIB_CHECK_INFINITE_CHECKMACHINE_H
