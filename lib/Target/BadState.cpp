//===- BadState.cpp - A closed loop for ABC -------------------------------===//
//
// Liveness becomes safety, so that any checker of invariants will do.
//
//===----------------------------------------------------------------------===//

#include "unrealc/Target/Formats.h"

namespace unrealc {

void emitBadState(Monitor Loop, raw_ostream &OS) {
  Aig::Literal Bad = Loop.Broken;
  if (Loop.needsLoop())
    Bad = Loop.Graph.either(Bad, closesFairLoop(Loop.Graph, Loop.Recurring,
                                                Aig::negate(Loop.Refuted)));
  // ABC's model checkers refuse a circuit with no latch.
  writeAig(Loop.Graph, {}, {{Bad, "violation"}}, Loop.Started,
           AigerSyntax::Binary, OS);
}

} // namespace unrealc
