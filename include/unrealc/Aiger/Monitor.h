//===- Monitor.h - A closed loop that watches itself ------------*- C++ -*-===//

#ifndef UNREALC_AIGER_MONITOR_H
#define UNREALC_AIGER_MONITOR_H

#include "unrealc/Aiger/Aig.h"
#include "unrealc/IR/Architecture.h"

namespace unrealc {

/// A protocol with its links and faults, and a tableau of the negated formulas.
/// Inputs are the choices of both the environment and the tableau.
///
/// The protocol is wrong exactly if some run raises Broken, or keeps Refuted
/// low for ever and raises each of Recurring again and again.
struct Monitor {
  Aig Graph;
  /// A latch that is high from step 1 on.
  Aig::Literal Started = Aig::False;
  /// The tableau has guessed wrong, now or earlier.
  Aig::Literal Refuted = Aig::False;
  Aig::Literal Broken = Aig::False;
  /// Just False where Broken alone shows every violation.
  std::vector<Aig::Literal> Recurring;

  bool needsLoop() const { return !llvm::is_contained(Recurring, Aig::False); }
};

/// Liveness as safety (Biere, Artho and Schuppan, FMICS 2002). High when the
/// run is back in a state that it chose to save, has raised each of \p
/// Recurring since, and \p Alive is high. The state is all that these depend
/// on.
Aig::Literal closesFairLoop(Aig &Graph, ArrayRef<Aig::Literal> Recurring,
                            Aig::Literal Alive);

/// Fails unless all outputs of \p Arch, not partitioned, are given.
Expected<Monitor> monitorOf(const Architecture &Arch);

} // namespace unrealc

#endif
