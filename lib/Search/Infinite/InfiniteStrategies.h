//===- InfiniteStrategies.h - Looking for infinite runs ---------*- C++ -*-===//

#ifndef UNREALC_LIB_SEARCH_INFINITE_INFINITESTRATEGIES_H
#define UNREALC_LIB_SEARCH_INFINITE_INFINITESTRATEGIES_H

#include "Finite/FiniteStrategies.h"
#include "UnknownMachine.h"
#include "unrealc/Check/Checker.h"
#include "unrealc/Search/Strategy.h"

namespace unrealc::search {

/// Synthesises a machine of \p Shape, guided by the systems that survive its
/// earlier candidates.
std::unique_ptr<Strategy> synthesizeMachine(const InfiniteViolations &Target,
                                            MachineShape Shape,
                                            const Deadline &Limit);

/// Refutes the specification with \p Steps as the deadline of its
/// eventualities, and closes the runs of that counterexample into loops.
std::unique_ptr<Strategy> generalizePrefix(const InfiniteViolations &Target,
                                           unsigned Steps,
                                           const Deadline &Limit);

struct AttackShape {
  /// The steps before the loop, beyond the furthest offset of a guarantee.
  unsigned Steps;
  unsigned Period;
  /// The runs of a splice; 0 to grow them against Messages.
  unsigned Spliced;
  Bandwidth Messages;
};

/// Whether a prefix can break a guarantee under an assumption that it cannot
/// settle.
bool needsCompliance(const Architecture &Arch);

/// Looks for lassos whose first lap breaks a guarantee, and that meet the
/// assumptions.
std::unique_ptr<Strategy>
attackThenComply(const Wiring &Links, AttackShape Shape, const Deadline &Limit);

/// Work that the exact check may first spend on a candidate; it doubles as
/// needed.
constexpr uint64_t FirstCheckTicks = 20'000'000;

} // namespace unrealc::search

#endif // UNREALC_LIB_SEARCH_INFINITE_INFINITESTRATEGIES_H
