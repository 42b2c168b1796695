//===- Contest.h - A design as a game ---------------------------*- C++ -*-===//

#ifndef UNREALC_LIB_ENGINES_GAME_CONTEST_H
#define UNREALC_LIB_ENGINES_GAME_CONTEST_H

#include "unrealc/Check/ClosedLoop.h"
#include "unrealc/Engines/Engines.h"
#include "unrealc/Games/Game.h"

namespace unrealc::search {

/// The scenarios in groups, each of which is one game.
std::vector<std::vector<unsigned>> contestsOf(const Architecture &Arch);

/// The environment against one process that sees everything, and is Mealy if
/// any process is. The game's variables are those of Loop.
struct Contest {
  Contest(const Architecture &Arch, std::vector<unsigned> Scenarios,
          Effort &Work);

  /// The proof that \p Won, the environment's machine, makes.
  Counterplay proofBy(const games::Machine &Won) const;
  /// The rules of \p Won, the system's machine, if the design is a game.
  synthesis::Protocol protocolBy(const games::Machine &Won) const;

  const Architecture &Arch;
  const std::vector<unsigned> Scenarios;
  ClosedLoop Loop;
  /// By variable: the signal that it picks, or NoIndex for a register.
  std::vector<SignalId> Picked;
  games::Game Played;

private:
  games::Rules rules();
};

} // namespace unrealc::search

#endif
