//===- Processes.h - Processes with no name of their own --------*- C++ -*-===//

#ifndef UNREALC_LIB_FRONTEND_PROCESSES_H
#define UNREALC_LIB_FRONTEND_PROCESSES_H

#include "unrealc/IR/Architecture.h"

namespace unrealc {

/// Adds \p P as the writer of its outputs, and calls it after them.
void addUnnamedProcess(Architecture &Arch, Process P);

} // namespace unrealc

#endif // UNREALC_LIB_FRONTEND_PROCESSES_H
