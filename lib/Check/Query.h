//===- Query.h - Whether some system meets the clauses ----------*- C++ -*-===//

#ifndef UNREALC_LIB_CHECK_QUERY_H
#define UNREALC_LIB_CHECK_QUERY_H

#include "Simulation.h"

namespace unrealc::checker {

/// Valid if no system makes the decisions of \p Runs so that the clauses of
/// \p Gates hold. Adds to them what it needs to know about systems.
CheckResult refuteAllSystems(const Architecture &Arch, const Simulation &Runs,
                             ClauseList &Gates, Effort &Work,
                             uint64_t AuditTicks);

} // namespace unrealc::checker

#endif // UNREALC_LIB_CHECK_QUERY_H
