//===- LookBack.h - Registers in place of promises --------------*- C++ -*-===//

#ifndef UNREALC_LIB_LTL_LOOKBACK_H
#define UNREALC_LIB_LTL_LOOKBACK_H

#include "unrealc/Ltl/FindLasso.h"

namespace unrealc::ltl {

/// An equivalent of \p Goal. It may add registers to \p P.
Formula lookingBack(TransitionSystem &P, Formula Goal);

} // namespace unrealc::ltl

#endif
