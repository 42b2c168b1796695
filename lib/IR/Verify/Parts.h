//===- Parts.h - The parts of verifying an architecture ---------*- C++ -*-===//

#ifndef UNREALC_LIB_IR_VERIFY_PARTS_H
#define UNREALC_LIB_IR_VERIFY_PARTS_H

#include "unrealc/IR/Architecture.h"

namespace unrealc {

/// Checks the types, and that signals form words.
Error checkWords(const Architecture &Arch);

/// Checks how processes and scenarios, otherwise valid, use those words.
Error checkUsesOfWords(const Architecture &Arch);

/// All else about \p Arch is verified.
Error checkRules(const Architecture &Arch);

// Both checks take an architecture whose parts are each valid.
/// No value depends on itself within a step, even if each link follows the
/// wires of all scenarios at once.
Error checkNoSameStepCycle(const Architecture &Arch);

/// Each process lists all that can reach it, and its outputs are ranked no
/// earlier than those inputs.
Error checkDeps(const Architecture &Arch);

} // namespace unrealc

#endif // UNREALC_LIB_IR_VERIFY_PARTS_H
