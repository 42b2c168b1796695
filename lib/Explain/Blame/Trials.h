//===- Trials.h - Questions about a specification, on a budget --*- C++ -*-===//

#ifndef UNREALC_LIB_EXPLAIN_BLAME_TRIALS_H
#define UNREALC_LIB_EXPLAIN_BLAME_TRIALS_H

#include "unrealc/IR/Counterexample.h"
#include "unrealc/Support/Effort.h"

namespace unrealc {

enum class Outcome : uint8_t { Refuted, Survived, Unknown };

/// Asks the checker and the search, until its ticks are spent.
class Trials : public Effort {
public:
  using Effort::Effort;

  /// Whether the runs of \p Proof defeat every system.
  Outcome replay(const Architecture &Arch, const Counterexample &Proof);
  /// Whether any runs of \p Depth steps do.
  Outcome search(const Architecture &Arch, unsigned Depth);
  /// How a process that sees everything fares in a brief game.
  Outcome playSeeingAll(const Architecture &Arch);
  /// Whether a brief search finds runs that do, finite or infinite.
  bool findsRuns(const Architecture &Arch);
  /// Whether a brief search finds a system that survives for ever.
  bool findsProtocol(const Architecture &Arch);
};

/// Writes false for each fault signal in the scenarios that cannot raise it. It
/// is low past the depth too, so a prefix may settle more.
Architecture withAbsentFaultsLow(Architecture Arch);

} // namespace unrealc

#endif // UNREALC_LIB_EXPLAIN_BLAME_TRIALS_H
