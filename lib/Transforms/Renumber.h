//===- Renumber.h - Reordering and dropping signals -------------*- C++ -*-===//

#ifndef UNREALC_LIB_TRANSFORMS_RENUMBER_H
#define UNREALC_LIB_TRANSFORMS_RENUMBER_H

#include "unrealc/IR/Architecture.h"

namespace unrealc {

/// Keeps the signals in \p Order, in that order, and the processes that write
/// one. \p Arch is partitioned. A dropped selector reads as low.
void renumberSignals(Architecture &Arch, ArrayRef<SignalId> Order);

} // namespace unrealc

#endif // UNREALC_LIB_TRANSFORMS_RENUMBER_H
