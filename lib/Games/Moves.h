//===- Moves.h - From a plan to a circuit -----------------------*- C++ -*-===//

#ifndef UNREALC_LIB_GAMES_MOVES_H
#define UNREALC_LIB_GAMES_MOVES_H

#include "Zielonka.h"

namespace unrealc::games {

/// Nothing if the session gives up, or the plans need too much memory.
std::optional<Machine> machineOf(const Board &B, const Solver &Solved,
                                 ArrayRef<Player> Owners, Player Winner,
                                 Effort &Work);

} // namespace unrealc::games

#endif
