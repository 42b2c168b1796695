//===- Qcir.h - The QCIR-G14 writer -----------------------------*- C++ -*-===//

#ifndef UNREALC_TARGET_QCIR_H
#define UNREALC_TARGET_QCIR_H

#include "unrealc/IR/Qbf.h"

namespace unrealc {

/// Writes \p Query in the prenex, cleansed subset that QuAbS and QFUN both
/// read.
void emitQcir(const Qbf &Query, raw_ostream &OS);

} // namespace unrealc

#endif // UNREALC_TARGET_QCIR_H
