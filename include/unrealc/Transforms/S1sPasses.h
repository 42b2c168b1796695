//===- S1sPasses.h - From QPTL to WS1S --------------------------*- C++ -*-===//

#ifndef UNREALC_TRANSFORMS_S1SPASSES_H
#define UNREALC_TRANSFORMS_S1SPASSES_H

#include "unrealc/IR/S1s.h"

namespace unrealc {

/// lower-to-s1s: an equivalent query over sets of steps.
S1sQuery lowerToS1s(const QptlQuery &Query);

/// tie-selectors: one selector for the links that the same groups need wired,
/// where a lie can do all that the wire does. The answer is unchanged.
void tieSelectors(S1sQuery &Query);

/// weaken: asks for a horizon h such that the steps below h settle a violation.
/// At h the result means what `unroll` means at depth h, so finite sets do, and
/// a true result implies a true \p Query.
void weaken(S1sQuery &Query);

} // namespace unrealc

#endif // UNREALC_TRANSFORMS_S1SPASSES_H
