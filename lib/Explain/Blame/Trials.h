//===- Trials.h - Questions about a specification, on a budget --*- C++ -*-===//

#ifndef UNREALC_LIB_EXPLAIN_BLAME_TRIALS_H
#define UNREALC_LIB_EXPLAIN_BLAME_TRIALS_H

#include "unrealc/IR/Counterexample.h"
#include "unrealc/Support/Deadline.h"

namespace unrealc {

enum class Outcome : uint8_t { Refuted, Survived, Unknown };

/// Asks the checker and the search, until its ticks (see Effort) are spent.
class Trials {
public:
  Trials(uint64_t Ticks, const Deadline &Limit) : Left(Ticks), Limit(Limit) {}

  /// Whether the runs of \p Proof defeat every system.
  Outcome replay(const Architecture &Arch, const Counterexample &Proof);
  /// Whether any runs of \p Depth steps do.
  Outcome search(const Architecture &Arch, unsigned Depth);

  /// Takes away a third of what is left.
  Trials split() {
    uint64_t Share = Left / 3;
    Left -= Share;
    return {Share, Limit};
  }
  bool isSpent() const { return Left == 0 || Limit.hasPassed(); }

private:
  bool pay(uint64_t Ticks);

  uint64_t Left;
  const Deadline &Limit;
};

/// Writes false for each fault signal in the scenarios that cannot raise it. It
/// is low past the depth too, so a prefix may settle more.
Architecture withAbsentFaultsLow(Architecture Arch);

} // namespace unrealc

#endif // UNREALC_LIB_EXPLAIN_BLAME_TRIALS_H
