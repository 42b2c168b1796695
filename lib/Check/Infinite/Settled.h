//===- Settled.h - Violations that need no fairness -------------*- C++ -*-===//

#ifndef UNREALC_LIB_CHECK_INFINITE_SETTLED_H
#define UNREALC_LIB_CHECK_INFINITE_SETTLED_H

#include "unrealc/IR/Architecture.h"

namespace unrealc::checker {

/// Holds on a run only if some prefix of it settles `assumptions &
/// !guarantees` of \p S, whatever follows. A fault that \p S does not have
/// stays low.
Formula settledByPrefix(Context &Ctx, const Architecture &Arch,
                        const Scenario &S);

} // namespace unrealc::checker

#endif
