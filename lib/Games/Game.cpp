//===- Game.cpp - Who wins an LTL formula ---------------------------------===//

#include "unrealc/Games/Game.h"
#include "Moves.h"
#include "unrealc/Support/Log.h"

namespace unrealc::games {

Game::Game(Rules Of) : Of(std::move(Of)) {}

Game::~Game() = default;

std::optional<Machine> Game::solve(ArrayRef<Player> Wanted, Effort &Work) {
  ArrayRef<Player> Owners = Of.Owners;
  if (!Built) {
    if (!(Built = buildArena(Of.Goal, Of.Updates, Work)))
      return std::nullopt;
    Order = firstOrder(*Built);
    logProgress("game: " + Twine(Built->Updates.size() - Owners.size()) +
                " registers, " + Twine(Built->Events.size()) + " events");
  }
  BddSession Session(Board::variablesFor(*Built, Order), Work);
  if (Session.gaveUp())
    return std::nullopt;
  Board B(*Built, Order, Owners, Of.MovesFirst, Session);
  Solver Solved(B);
  Player Winner = Solved.winner();
  std::optional<Machine> Found;
  if (!Session.gaveUp()) {
    logProgress(Twine("game: the ") +
                (Winner == System ? "system" : "environment") + " wins");
    // It would be a waste to solve the game again.
    if (llvm::is_contained(Wanted, Winner))
      Work.allowMore(4 * Work.spent() + 10'000'000);
    Found = llvm::is_contained(Wanted, Winner)
                ? machineOf(B, Solved, Owners, Winner, Work)
                : Machine{Winner, nullptr, {}, {}};
  }
  Order = B.order();
  return Found;
}

} // namespace unrealc::games
