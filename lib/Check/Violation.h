//===- Violation.h - When a prefix settles a violation ----------*- C++ -*-===//

#ifndef UNREALC_LIB_CHECK_VIOLATION_H
#define UNREALC_LIB_CHECK_VIOLATION_H

#include "ClauseList.h"
#include "unrealc/Check/Checker.h"

namespace unrealc::checker {

/// A literal that is high only if, on one run, a signal has that value at that
/// step. The depth stands for all steps past the prefix.
using RunValues = function_ref<Literal(SignalId, unsigned Step, bool Value)>;

/// A literal that is high only if steps 0 to \p Depth - 1 of \p Values violate
/// the formula of \p S, however the run goes on.
Literal settledViolation(const Scenario &S, unsigned Depth, RunValues Values,
                         ClauseList &Gates, Effort &Work);

} // namespace unrealc::checker

#endif // UNREALC_LIB_CHECK_VIOLATION_H
