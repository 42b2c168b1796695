//===- Game.cpp - Who wins an LTL formula ---------------------------------===//

#include "unrealc/Games/Game.h"
#include "Moves.h"
#include "unrealc/Support/Log.h"

namespace unrealc::games {

Game::Game(Formula Goal, std::vector<Player> Owners, Player MovesFirst)
    : Goal(Goal), Owners(std::move(Owners)), MovesFirst(MovesFirst) {}

Game::~Game() = default;

std::optional<Machine> Game::solve(Player Wanted, Effort &Work) {
  if (!Built) {
    if (!(Built = buildArena(Goal, Owners.size(), Work)))
      return std::nullopt;
    Order = firstOrder(*Built);
    logProgress("game: " + Twine(Built->Updates.size() - Owners.size()) +
                " registers, " + Twine(Built->Events.size()) + " events");
  }
  BddSession Session(Board::variablesFor(*Built, Order), Work);
  if (Session.gaveUp())
    return std::nullopt;
  Board B(*Built, Order, Owners, MovesFirst, Session);
  Solver Solved(B);
  Player Winner = Solved.winner();
  std::optional<Machine> Found;
  if (!Session.gaveUp()) {
    logProgress(Twine("game: the ") +
                (Winner == System ? "system" : "environment") + " wins");
    Found = Winner == Wanted ? machineOf(B, Solved, Owners, Winner)
                             : Machine{Winner, nullptr, {}, {}};
  }
  for (unsigned Index = 0; Index < Order.size(); ++Index)
    Order[Session.levelOf(B.FirstPlace + Index) - B.FirstPlace] =
        B.Variables[Index];
  return Found;
}

} // namespace unrealc::games
