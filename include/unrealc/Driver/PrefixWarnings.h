//===- PrefixWarnings.h - What prefixes miss --------------------*- C++ -*-===//

#ifndef UNREALC_DRIVER_PREFIXWARNINGS_H
#define UNREALC_DRIVER_PREFIXWARNINGS_H

#include "unrealc/IR/Architecture.h"
#include "unrealc/Support/Diagnostics.h"

namespace unrealc {

/// Warns of each requirement that has no effect on a back end that counts only
/// what a prefix of at most \p Depth steps settles.
void warnOfUnsettled(const Architecture &Arch, unsigned Depth,
                     Diagnostics &Diags);

/// Whether, going by syntax, a prefix could break the formula of a scenario.
bool prefixCanRefute(const Architecture &Arch);

} // namespace unrealc

#endif // UNREALC_DRIVER_PREFIXWARNINGS_H
