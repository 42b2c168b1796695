//===- Invariant.h - Why a given protocol keeps a guarantee -----*- C++ -*-===//

#ifndef UNREALC_IR_INVARIANT_H
#define UNREALC_IR_INVARIANT_H

#include "unrealc/IR/Architecture.h"

namespace unrealc {

/// That some guarantees hold on every fair run of a scenario that meets its
/// assumptions.
struct Goal {
  /// An index into Architecture::Scenarios, and indices into its Guarantees.
  unsigned Scenario = 0;
  std::vector<unsigned> Guarantees;
};

/// Clauses over the registers of the Watch of a goal. They hold at the start,
/// are kept by a step, and exclude a violation.
struct Invariant {
  Goal Of;
  /// If set, they show that no run completes more rounds of fairness than this.
  /// Otherwise they show that no prefix breaks the guarantees.
  std::optional<unsigned> Rounds;
  std::vector<std::string> Registers;
  /// As in DIMACS: 1 says that the first of Registers is high, and -1 that it
  /// is low.
  std::vector<std::vector<int>> Clauses;
};

/// Why a protocol is right.
struct Assurance {
  std::vector<Invariant> Invariants;
  /// These have none, and are left to the exact check.
  std::vector<Goal> Unaided;
};

} // namespace unrealc

#endif // UNREALC_IR_INVARIANT_H
