//===- Dot.h - The writer of Graphviz pictures ------------------*- C++ -*-===//

#ifndef UNREALC_TARGET_DOT_H
#define UNREALC_TARGET_DOT_H

#include "unrealc/IR/Architecture.h"

namespace unrealc {

/// Draws the processes and links of \p Arch, which is not partitioned. A link
/// that is faulty or free somewhere is dashed, and names those scenarios.
void emitDot(const Architecture &Arch, raw_ostream &OS);

} // namespace unrealc

#endif // UNREALC_TARGET_DOT_H
