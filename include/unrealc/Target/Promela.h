//===- Promela.h - A closed loop for SPIN -----------------------*- C++ -*-===//

#ifndef UNREALC_TARGET_PROMELA_H
#define UNREALC_TARGET_PROMELA_H

#include "unrealc/Aiger/Monitor.h"

namespace unrealc {

/// Writes a model that has a failing assertion or an acceptance cycle exactly
/// if the protocol is wrong.
void emitPromela(Monitor Loop, raw_ostream &OS);

} // namespace unrealc

#endif
