//===- Checks.h - The parts of checking infinite runs -----------*- C++ -*-===//

#ifndef UNREALC_LIB_CHECK_INFINITE_CHECKS_H
#define UNREALC_LIB_CHECK_INFINITE_CHECKS_H

#include "unrealc/Check/Induction.h"
#include "unrealc/IR/Architecture.h"
#include "unrealc/IR/Counterexample.h"
#include "unrealc/Support/Effort.h"

namespace unrealc::checker {

/// \p Proof is infinite, and has passed validate(). Only systems that meet
/// \p Claims count.
CheckResult checkMachine(const Architecture &Arch, const Counterexample &Proof,
                         Effort &Work, ArrayRef<RunClaim> Claims = {});

/// Whether state n is step n, and the last state leads back.
bool isLasso(const Counterexample &Proof);

/// The scenario of run \p Index of a lasso, without the assumptions that its
/// constants meet whatever the system does. If the run is unfair, it has no
/// guarantees either.
Scenario leftToSettle(const Architecture &Arch, const Counterexample &Proof,
                      unsigned Index, Effort &Work);

/// Holds on a run only if some prefix of it settles `assumptions &
/// !guarantees` of \p S, whatever follows. A fault that \p S does not have
/// stays low.
Formula settledByPrefix(Context &Ctx, const Architecture &Arch,
                        const Scenario &S);

/// Whether the one run of \p Proof, a lasso of constants, is a fair run of the
/// closed design \p Arch that violates its scenario. It is simply played.
bool playsToViolation(const Architecture &Arch, const Counterexample &Proof,
                      Effort &Work);

} // namespace unrealc::checker

#endif // UNREALC_LIB_CHECK_INFINITE_CHECKS_H
