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
    Found = llvm::is_contained(Wanted, Winner)
                ? machineOf(B, Solved, Owners, Winner)
                : Machine{Winner, nullptr, {}, {}};
  }
  for (unsigned Index = 0; Index < Order.size(); ++Index)
    Order[Session.levelOf(B.FirstPlace + Index) - B.FirstPlace] =
        B.Variables[Index];
  return Found;
}

} // namespace unrealc::games
