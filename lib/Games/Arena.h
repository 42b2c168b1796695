//===- Arena.h - A formula as registers and a condition ---------*- C++ -*-===//

#ifndef UNREALC_LIB_GAMES_ARENA_H
#define UNREALC_LIB_GAMES_ARENA_H

#include "unrealc/IR/Formula.h"
#include "unrealc/Support/Effort.h"

namespace unrealc::games {

/// A deterministic automaton as a circuit over the signals.
struct Arena {
  std::shared_ptr<Context> Ctx = std::make_shared<Context>();
  /// By variable; null for a signal. Registers start low.
  std::vector<Formula> Updates;

  /// Something that may happen at a step.
  struct Event {
    Formula When;
    /// It counts if it happens infinitely often, and otherwise if it ever does.
    bool Recurs = false;
  };
  std::vector<Event> Events;
  /// Whether the formula holds. Its variables are the events that count.
  Formula Condition;
};

/// Null if \p Work stops, or the formula is too large.
std::unique_ptr<Arena> buildArena(Formula Goal, ArrayRef<Formula> Updates,
                                  Effort &Work);

} // namespace unrealc::games

#endif
