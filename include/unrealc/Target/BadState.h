//===- BadState.h - A closed loop for ABC -----------------------*- C++ -*-===//

#ifndef UNREALC_TARGET_BADSTATE_H
#define UNREALC_TARGET_BADSTATE_H

#include "unrealc/Aiger/Monitor.h"

namespace unrealc {

/// Writes binary AIGER with one output, which some run raises exactly if the
/// protocol is wrong.
void emitBadState(Monitor Loop, raw_ostream &OS);

} // namespace unrealc

#endif
