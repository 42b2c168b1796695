//===- BadState.cpp - A closed loop for ABC -------------------------------===//
//
// Liveness becomes safety as in Biere, Artho and Schuppan, Liveness Checking as
// Safety Checking (FMICS 2002), so that any checker of invariants will do.
//
//===----------------------------------------------------------------------===//

#include "unrealc/Target/Formats.h"

namespace unrealc {

/// High when the run is back in a state that it chose to save, and has met each
/// recurring demand since.
static Aig::Literal closesFairLoop(Monitor &Loop) {
  Aig &Graph = Loop.Graph;
  std::vector<Aig::Literal> Roots = Loop.Recurring;
  Roots.push_back(Loop.Refuted);
  std::vector<bool> Needed = Graph.coneOf(Roots);
  Aig::Literal Saved = Graph.latch(),
               InLoop = Graph.either(Saved, Graph.input());
  Graph.setNext(Saved, InLoop);
  Aig::Literal Closed = Graph.both(Saved, Aig::negate(Loop.Refuted));
  for (unsigned Node = 0; Node < Needed.size(); ++Node) {
    if (!Needed[Node] || Graph[Node].What != Aig::Latch)
      continue;
    Aig::Literal Copy = Graph.latch();
    Graph.setNext(Copy,
                  Graph.choose(Saved, Copy, Graph.both(InLoop, 2 * Node)));
    Closed = Graph.both(Closed, Graph.same(Copy, 2 * Node));
  }
  for (Aig::Literal Met : Loop.Recurring) {
    Aig::Literal Seen = Graph.latch();
    Graph.setNext(Seen, Graph.either(Seen, Graph.both(InLoop, Met)));
    Closed = Graph.both(Closed, Seen);
  }
  return Closed;
}

void emitBadState(Monitor Loop, raw_ostream &OS) {
  Aig::Literal Bad = Loop.Broken;
  if (Loop.needsLoop())
    Bad = Loop.Graph.either(Bad, closesFairLoop(Loop));
  // ABC's model checkers refuse a circuit with no latch.
  writeAig(Loop.Graph, {}, {{Bad, "violation"}}, Loop.Started,
           AigerSyntax::Binary, OS);
}

} // namespace unrealc
