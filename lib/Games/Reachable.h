//===- Reachable.h - Where a strategy can lead ------------------*- C++ -*-===//

#ifndef UNREALC_LIB_GAMES_REACHABLE_H
#define UNREALC_LIB_GAMES_REACHABLE_H

#include "Board.h"

namespace unrealc::games {

/// The states that \p Steps can lead to. \p Memory has the registers of the
/// strategy by place, and \p NextValues the updates of all registers.
Bdd reachable(const Board &B, const std::map<unsigned, Formula> &Memory,
              ArrayRef<Formula> NextValues, const Bdd &Steps);

} // namespace unrealc::games

#endif
