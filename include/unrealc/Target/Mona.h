//===- Mona.h - The MONA writer ---------------------------------*- C++ -*-===//

#ifndef UNREALC_TARGET_MONA_H
#define UNREALC_TARGET_MONA_H

#include "unrealc/IR/S1s.h"

namespace unrealc {

/// Fails if MONA would crash on the text of \p Query, or answer it wrongly.
Error checkMonaLimits(const S1sQuery &Query);

/// Writes \p Query, which is weak, as a closed formula.
void emitMona(const S1sQuery &Query, raw_ostream &OS);

} // namespace unrealc

#endif // UNREALC_TARGET_MONA_H
