//===- Board.h - An arena as diagrams ---------------------------*- C++ -*-===//

#ifndef UNREALC_LIB_GAMES_BOARD_H
#define UNREALC_LIB_GAMES_BOARD_H

#include "Arena.h"
#include "Gates.h"
#include "unrealc/Games/Game.h"

namespace unrealc::games {

/// The variables that the events depend on, those that belong together side by
/// side.
std::vector<unsigned> firstOrder(const Arena &A);

/// A *step* is a state with the signals of both players. Diagrams test the
/// memory of a strategy, the events, and then the variables of the arena.
class Board {
public:
  static constexpr unsigned MemoryBits = 48;
  static unsigned variablesFor(const Arena &A, ArrayRef<unsigned> Order) {
    return MemoryBits + A.Events.size() + Order.size();
  }

  Board(const Arena &A, ArrayRef<unsigned> Order, ArrayRef<Player> Owners,
        Player First, BddSession &Session);

  unsigned placeOfEvent(unsigned Event) const { return MemoryBits + Event; }
  /// The steps that end in \p States.
  static Bdd into(const Bdd &States) { return States.composed(); }

  const Arena &A;
  BddSession &Session;
  const Player First, Second;
  const unsigned FirstPlace;
  /// The variables of the arena, by place from FirstPlace on.
  const std::vector<unsigned> Variables;
  /// By player: its signals, as a cube.
  Bdd Signals[2];
  Bdd Start, Condition;
  /// By event: the steps at which it happens.
  std::vector<Bdd> Happens;
};

} // namespace unrealc::games

#endif
