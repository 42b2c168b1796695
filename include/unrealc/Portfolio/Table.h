//===- Table.h - The engines, and their shares of the time ------*- C++ -*-===//

#ifndef UNREALC_PORTFOLIO_TABLE_H
#define UNREALC_PORTFOLIO_TABLE_H

#include "unrealc/Engines/Engine.h"
#include <array>

namespace unrealc {

/// Attempts are compared within a team only, and the teams share the time
/// however many attempts each has.
enum class Team : uint8_t {
  /// Finite runs. Its engines are asked about each depth.
  Finite,
  Infinite,
  /// Protocols of small shapes.
  Building,
  /// The game against a process that sees everything.
  Playing,
  /// Given protocols. Its engines are asked about each goal.
  Checking,
  /// The same by the checker's own search.
  Exact,
};
constexpr std::array<Team, 6> Teams{Team::Finite,   Team::Infinite,
                                    Team::Building, Team::Playing,
                                    Team::Checking, Team::Exact};

/// A value of `-only` and `-without`.
struct EngineRow {
  StringRef Name;
  StringRef Description;
  Team Side;

  search::Attempts (*Plan)(const search::Question &);
};
ArrayRef<EngineRow> engines();

using EngineSet = std::vector<EngineRow>;

/// Those of \p All that are in one of \p Sides.
EngineSet enginesOf(ArrayRef<Team> Sides, EngineSet All);

/// What a team may spend, for the ticks of the teams before it: nothing for the
/// first Wait of them, EarlyRate for each of the next Early, and then Rate.
struct Share {
  uint64_t Wait = 0, Early = 0;
  double EarlyRate = 0, Rate = 0;
  /// Each attempt that has started holds a solver.
  size_t MostStarted = SIZE_MAX;
};
/// \p Size is what one step adds to an unrolling.
Share shareOf(Team Side, const search::Question &Asked, uint64_t Size);

} // namespace unrealc

#endif // UNREALC_PORTFOLIO_TABLE_H
