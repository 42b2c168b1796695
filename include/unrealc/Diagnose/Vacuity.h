//===- Vacuity.h - Scenarios that ask for nothing ---------------*- C++ -*-===//

#ifndef UNREALC_DIAGNOSE_VACUITY_H
#define UNREALC_DIAGNOSE_VACUITY_H

#include "unrealc/IR/Architecture.h"
#include "unrealc/Support/Diagnostics.h"

namespace unrealc {

/// Warns of scenarios whose assumptions no run meets, or the system can break
/// on every run. Each warning is proved, on a small budget; silence proves
/// nothing.
void warnOfVacuity(const Architecture &Arch, Diagnostics &Diags);

} // namespace unrealc

#endif // UNREALC_DIAGNOSE_VACUITY_H
