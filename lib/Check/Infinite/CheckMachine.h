//===- CheckMachine.h - The check of infinite runs --------------*- C++ -*-===//

#ifndef UNREALC_LIB_CHECK_INFINITE_CHECKMACHINE_H
#define UNREALC_LIB_CHECK_INFINITE_CHECKMACHINE_H

#include "unrealc/Check/Induction.h"

namespace unrealc::checker {

/// \p Proof is infinite, and has passed validate(). Only systems that meet
/// \p Claims count.
CheckResult checkMachine(const Architecture &Arch, const Counterexample &Proof,
                         Effort &Work, ArrayRef<RunClaim> Claims = {});

} // namespace unrealc::checker

#endif // UNREALC_LIB_CHECK_INFINITE_CHECKMACHINE_H
