//===- Game.h - Who wins an LTL formula -------------------------*- C++ -*-===//

#ifndef UNREALC_GAMES_GAME_H
#define UNREALC_GAMES_GAME_H

#include "unrealc/IR/Formula.h"
#include "unrealc/Support/Effort.h"

namespace unrealc::games {

enum Player : uint8_t { System, Environment };
inline Player opponentOf(Player P) {
  return P == System ? Environment : System;
}

/// A strategy as a circuit. Its variables are those of the game, and then
/// registers of its own, which start low.
struct Machine {
  Player Winner = System;
  std::shared_ptr<Context> Ctx;
  /// By variable of the game: how the winner chooses it, if it does. A
  /// choice names registers, and the signals of a loser who moves first.
  std::vector<Formula> Choices;
  /// By variable; null for a signal. An update names any variable.
  std::vector<Formula> Updates;
};

struct Arena;

/// At each step both players choose their signals, and the system wins if the
/// goal holds.
struct Rules {
  Formula Goal;
  /// By variable: null for a signal, or the next value of a register.
  std::vector<Formula> Updates;
  /// By variable; it means nothing for a register.
  std::vector<Player> Owners;
  Player MovesFirst = Environment;
};

class Game {
public:
  explicit Game(Rules Of);
  ~Game();

  /// Nothing if \p Work stops or the diagrams grow too large. Unless the winner
  /// is among \p Wanted, the machine has only a winner. A later call starts
  /// again, but keeps what it can.
  std::optional<Machine> solve(ArrayRef<Player> Wanted, Effort &Work);

private:
  Rules Of;
  std::unique_ptr<Arena> Built;
  std::vector<unsigned> Order;
};

} // namespace unrealc::games

#endif
