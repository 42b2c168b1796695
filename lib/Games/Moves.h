//===- Moves.h - From a plan to a circuit -----------------------*- C++ -*-===//

#ifndef UNREALC_LIB_GAMES_MOVES_H
#define UNREALC_LIB_GAMES_MOVES_H

#include "Board.h"
#include "Zielonka.h"

namespace unrealc::games {

/// Nothing if the session gives up, or the plans need too much memory.
std::optional<Machine> machineOf(const Board &B, const Solver &Solved,
                                 ArrayRef<Player> Owners, Player Winner,
                                 Effort &Work);

/// The states that \p Steps can lead to. \p Memory has the registers of the
/// strategy by place, and \p NextValues the updates of all registers.
Bdd reachable(const Board &B, const std::map<unsigned, Formula> &Memory,
              ArrayRef<Formula> NextValues, const Bdd &Steps);

} // namespace unrealc::games

#endif
