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

/// A strategy as a circuit. Its variables are the signals of the game, and then
/// registers, which start low.
struct Machine {
  Player Winner = System;
  std::shared_ptr<Context> Ctx;
  /// By signal: how the winner chooses it; null for those of the loser. A
  /// choice names registers, and the signals of a loser who moves first.
  std::vector<Formula> Choices;
  /// By variable; null for a signal. An update names any variable.
  std::vector<Formula> Updates;
};

struct Arena;

/// At each step both players choose their signals, and the system wins if the
/// goal holds.
class Game {
public:
  /// \p Owners is by variable of \p Goal.
  Game(Formula Goal, std::vector<Player> Owners, Player MovesFirst);
  ~Game();

  /// Nothing if \p Work stops or the diagrams grow too large. Without \p
  /// Wanted's victory, the machine has only a winner. A later call starts
  /// again, but keeps what it can.
  std::optional<Machine> solve(Player Wanted, Effort &Work);

private:
  Formula Goal;
  std::vector<Player> Owners;
  Player MovesFirst;
  std::unique_ptr<Arena> Built;
  std::vector<unsigned> Order;
};

} // namespace unrealc::games

#endif
