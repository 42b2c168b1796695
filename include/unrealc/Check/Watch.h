//===- Watch.h - A closed loop that watches for a violation -----*- C++ -*-===//

#ifndef UNREALC_CHECK_WATCH_H
#define UNREALC_CHECK_WATCH_H

#include "unrealc/Check/ClosedLoop.h"
#include "unrealc/IR/Invariant.h"

namespace unrealc {

/// The closed loop of a goal, with a tableau of its violation whose guesses are
/// further free variables. A legal, fair run violates the goal just if, with
/// some guesses, Keeps holds at every step and each of Recurring again and
/// again.
struct Watch : ClosedLoop {
  /// \p Of is in range, and the design is closed.
  Watch(const Architecture &Arch, const Goal &Of, unsigned MostRounds,
        Effort &Work);

  /// By variable: a name that no other register has; empty if it is free.
  std::vector<std::string> registerNames(const Architecture &Arch) const;

  /// The step is legal, and no guess has turned out wrong.
  Formula Keeps;
  std::vector<Formula> Recurring;
  /// With this step the guarantees are broken, whatever the assumptions say.
  Formula Breached;
  /// The steps so far have broken them and met the assumptions, so that any
  /// fair run
  /// from here will do.
  Formula Settled;
  /// Whether every violation raises Breached, and whether it raises Settled.
  bool IsSafety = true, NeedsNoLoop = true;
  /// A round ends when each of Recurring has held since the last. Register k is
  /// high once more than k rounds have ended.
  std::vector<Formula> Beyond;
};

} // namespace unrealc

#endif // UNREALC_CHECK_WATCH_H
