//===- ExpandBranches.h - Finitely many runs --------------------*- C++ -*-===//

#ifndef UNREALC_TRANSFORMS_EXPANDBRANCHES_H
#define UNREALC_TRANSFORMS_EXPANDBRANCHES_H

#include "unrealc/IR/Architecture.h"
#include "unrealc/IR/Qptl.h"

namespace unrealc {

/// One item of `-branch`: the choices behind Subject get 2^Exponent copies.
struct Branching {
  /// Empty for every scenario.
  std::string Scenario;
  /// An input, a link or a fault signal.
  std::string Subject;
  unsigned Exponent = 0;
};

struct RunBounds {
  /// Runs that are each free in all choices. Unused if Branches is set.
  unsigned Paths = 2;
  /// The paper's K; what it does not name has one copy.
  std::optional<std::vector<Branching>> Branches;
};

/// Reads `v=1,s1.c12=1`. The empty text means no branching.
Expected<std::vector<Branching>> parseBranches(StringRef Text);

/// Fails if \p Branches names what \p Arch, partitioned and not yet pruned,
/// lacks.
Error checkBranches(const Architecture &Arch, ArrayRef<Branching> Branches);

/// expand-branches: asks whether the runs within \p Bounds defeat every system.
/// \p Arch has its deps. A true query refutes it; a false one proves nothing.
Expected<QptlQuery> expandBranches(const Architecture &Arch,
                                   const RunBounds &Bounds);

} // namespace unrealc

#endif // UNREALC_TRANSFORMS_EXPANDBRANCHES_H
