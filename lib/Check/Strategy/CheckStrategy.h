//===- CheckStrategy.h - Accepting or refusing a strategy -------*- C++ -*-===//

#ifndef UNREALC_LIB_CHECK_STRATEGY_CHECKSTRATEGY_H
#define UNREALC_LIB_CHECK_STRATEGY_CHECKSTRATEGY_H

#include "unrealc/Check/Checker.h"

namespace unrealc::checker {

/// The result means nothing if \p Work has stopped.
CheckResult checkStrategy(const Architecture &Arch, const Counterplay &Play,
                          Effort &Work);

} // namespace unrealc::checker

#endif
