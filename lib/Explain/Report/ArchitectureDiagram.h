//===- ArchitectureDiagram.h - Who hears whom -------------------*- C++ -*-===//

#ifndef UNREALC_LIB_EXPLAIN_REPORT_ARCHITECTUREDIAGRAM_H
#define UNREALC_LIB_EXPLAIN_REPORT_ARCHITECTUREDIAGRAM_H

#include "Markup.h"

#include "unrealc/IR/Architecture.h"

namespace unrealc::report {

/// Draws the processes in \p Cast and the links between them.
void drawArchitecture(Markup &Out, const Architecture &Arch,
                      ArrayRef<unsigned> Cast);

} // namespace unrealc::report

#endif // UNREALC_LIB_EXPLAIN_REPORT_ARCHITECTUREDIAGRAM_H
