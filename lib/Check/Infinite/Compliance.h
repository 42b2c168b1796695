//===- Compliance.h - What a lasso meets by itself --------------*- C++ -*-===//

#ifndef UNREALC_LIB_CHECK_INFINITE_COMPLIANCE_H
#define UNREALC_LIB_CHECK_INFINITE_COMPLIANCE_H

#include "unrealc/IR/Counterexample.h"
#include "unrealc/Support/Effort.h"

namespace unrealc::checker {

/// Whether state n is step n, and the last state leads back.
bool isLasso(const Counterexample &Proof);

/// The scenario of run \p Index of a lasso, without the assumptions that its
/// constants meet whatever the system does. If the run is unfair, it has no
/// guarantees either.
Scenario leftToSettle(const Architecture &Arch, const Counterexample &Proof,
                      unsigned Index, Effort &Work);

} // namespace unrealc::checker

#endif
