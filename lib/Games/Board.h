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
/// memory of a strategy, the events, and then the variables of the arena. Their
/// *places* are even, and the odd ones are for a step later.
class Board {
public:
  static constexpr unsigned MemoryBits = 48;
  static unsigned variablesFor(const Arena &A, ArrayRef<unsigned> Order) {
    return 2 * (MemoryBits + A.Events.size() + Order.size());
  }

  Board(const Arena &A, ArrayRef<unsigned> Order, ArrayRef<Player> Owners,
        Player First, BddSession &Session);

  static unsigned placeOfMemory(unsigned Bit) { return 2 * Bit; }
  static unsigned placeOfEvent(unsigned Event) {
    return 2 * (MemoryBits + Event);
  }
  static unsigned eventAt(unsigned Place) { return Place / 2 - MemoryBits; }
  unsigned variableAt(unsigned Place) const {
    return Variables[(Place - FirstPlace) / 2];
  }
  /// The variables of the arena, as the diagrams test them by now.
  std::vector<unsigned> order() const;
  /// The steps that end in \p States.
  static Bdd into(const Bdd &States) { return States.composed(); }

  const Arena &A;
  BddSession &Session;
  const Player First, Second;
  const unsigned FirstPlace;
  /// The variables of the arena, by place from FirstPlace on.
  const std::vector<unsigned> Variables;
  /// By variable of the arena.
  std::vector<unsigned> Places;
  /// By player: its signals, as a cube.
  Bdd Signals[2];
  Bdd Start, Condition;
  /// By event: the steps at which it happens.
  std::vector<Bdd> Happens;
};

} // namespace unrealc::games

#endif
