//===- Trials.h - Questions about a specification, on a budget --*- C++ -*-===//

#ifndef UNREALC_PORTFOLIO_TRIALS_H
#define UNREALC_PORTFOLIO_TRIALS_H

#include "unrealc/Portfolio/Search.h"

namespace unrealc {

enum class Outcome : uint8_t { Refuted, Survived, Unknown };

/// Puts brief questions to the checker and the engines, until its ticks are
/// spent.
class Trials : public Effort {
public:
  Trials(const EngineSet &Engines, const Deadline &Limit, uint64_t Ticks)
      : Effort(Limit, Ticks), Engines(Engines) {}
  Trials(Trials &Whole, uint64_t Ticks)
      : Effort(Whole, Ticks), Engines(Whole.Engines) {}

  /// Whether \p Claim defeats every system.
  Outcome replay(const Architecture &Arch, const Proof &Claim);
  /// Whether any runs of \p Depth steps do.
  Outcome search(const Architecture &Arch, unsigned Depth);
  /// How a process that sees everything fares in a brief game.
  Outcome playSeeingAll(const Architecture &Arch);
  /// Whether a brief search finds runs that do, finite or infinite.
  bool findsRuns(const Architecture &Arch);
  /// Whether a brief search finds a system that survives for ever.
  bool findsProtocol(const Architecture &Arch);

private:
  SearchOptions asking(ArrayRef<Team> Sides) const;
  bool simpleSystemSurvives(const Architecture &Arch, unsigned Depth,
                            Effort Work);

  const EngineSet &Engines;
};

} // namespace unrealc

#endif // UNREALC_PORTFOLIO_TRIALS_H
