//===- SmtLib.h - The SMT-LIB writer ----------------------------*- C++ -*-===//

#ifndef UNREALC_TARGET_SMTLIB_H
#define UNREALC_TARGET_SMTLIB_H

#include "unrealc/IR/Architecture.h"

namespace unrealc {

/// A script that asks whether some system survives all runs of \p Depth steps.
/// \p Arch is not yet partitioned. Fails if the script would be too large.
///
/// Only settled violations count, so `unsat` proves \p Arch unrealizable. `sat`
/// proves it realizable only if the depth is above the look-ahead.
Expected<std::string> toSmtLib(const Architecture &Arch, unsigned Depth);

} // namespace unrealc

#endif // UNREALC_TARGET_SMTLIB_H
