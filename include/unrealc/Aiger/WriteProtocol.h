//===- WriteProtocol.h - A protocol as ASCII AIGER --------------*- C++ -*-===//

#ifndef UNREALC_AIGER_WRITEPROTOCOL_H
#define UNREALC_AIGER_WRITEPROTOCOL_H

#include "unrealc/IR/Architecture.h"

namespace unrealc {

/// Writes the rules that \p Closed has for the outputs that \p Spec leaves
/// free. \p Closed is the same file with a protocol; neither is partitioned.
void writeAigerProtocol(const Architecture &Spec, const Architecture &Closed,
                        raw_ostream &OS);

} // namespace unrealc

#endif
