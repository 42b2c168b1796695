//===- Flow.h - Checks of how values travel ---------------------*- C++ -*-===//
// Both checks take an architecture whose parts are each valid.

#ifndef UNREALC_LIB_IR_VERIFY_FLOW_H
#define UNREALC_LIB_IR_VERIFY_FLOW_H

#include "unrealc/IR/Architecture.h"

namespace unrealc {

/// No value depends on itself within a step, even if each link follows the
/// wires of all scenarios at once.
Error checkNoSameStepCycle(const Architecture &Arch);

/// Each process lists all that can reach it, and its outputs are ranked no
/// earlier than those inputs.
Error checkDeps(const Architecture &Arch);

} // namespace unrealc

#endif // UNREALC_LIB_IR_VERIFY_FLOW_H
