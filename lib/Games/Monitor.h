//===- Monitor.h - A deterministic automaton as gates -----------*- C++ -*-===//

#ifndef UNREALC_LIB_GAMES_MONITOR_H
#define UNREALC_LIB_GAMES_MONITOR_H

#include "Hierarchy.h"
#include "unrealc/Support/Effort.h"

namespace unrealc::games {

/// Adds registers to \p Updates that watch \p F, a persistent formula, and
/// gives their alarm. \p F holds if that sounds finitely often. If \p F is
/// safe, it holds if the alarm never sounds, and the watch starts anew after
/// each. Null if \p Work stops.
Formula addMonitor(Context &Ctx, Hierarchy &Classes, Formula F,
                   std::vector<Formula> &Updates, Effort &Work);

} // namespace unrealc::games

#endif
