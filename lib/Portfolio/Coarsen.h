//===- Coarsen.h - A smaller design that asks no less -----------*- C++ -*-===//

#ifndef UNREALC_LIB_PORTFOLIO_COARSEN_H
#define UNREALC_LIB_PORTFOLIO_COARSEN_H

#include "unrealc/IR/Architecture.h"

namespace unrealc {

/// \p Arch where a process gives one value to all its outputs of one family,
/// less the signals and scenarios that then do not matter. A system for it
/// gives one for \p Arch, but not the other way round.
Architecture coarsened(const Architecture &Arch);

} // namespace unrealc

#endif // UNREALC_LIB_PORTFOLIO_COARSEN_H
