//===- Cle.h - The writer of the formula form -------------------*- C++ -*-===//

#ifndef UNREALC_TARGET_CLE_H
#define UNREALC_TARGET_CLE_H

#include "unrealc/IR/Architecture.h"

namespace unrealc {

/// Fails, and says why, if no file in formula form that we could read back
/// states \p Arch exactly. \p Arch is not partitioned.
Error checkFitsFormulaForm(const Architecture &Arch);

/// Writes \p Arch, which passes that check, in formula form: the same scenarios
/// in the same order, met by the same implementations.
void emitCle(const Architecture &Arch, raw_ostream &OS);

} // namespace unrealc

#endif // UNREALC_TARGET_CLE_H
