//===- Conflict.h - The part of a specification that fails ------*- C++ -*-===//

#ifndef UNREALC_LIB_EXPLAIN_BLAME_CONFLICT_H
#define UNREALC_LIB_EXPLAIN_BLAME_CONFLICT_H

#include "Trials.h"
#include "unrealc/Explain/Explanation.h"

namespace unrealc {

/// The scenarios of the runs, the faults that rise on them, and as few
/// guarantees as were found to do. They are ordered by scenario.
std::vector<ConflictMember> membersUsedBy(const Architecture &Arch,
                                          const Counterexample &Proof,
                                          Trials &Budget);

/// Whether, without any one of \p Members, \p Depth holds no counterexample.
bool isShownMinimal(const Architecture &Arch, ArrayRef<ConflictMember> Members,
                    unsigned Depth, Trials &Budget);

/// \p Arch with no guarantees but those in \p Members. All else stays.
Architecture withGuaranteesOf(Architecture Arch,
                              ArrayRef<ConflictMember> Members);

} // namespace unrealc

#endif // UNREALC_LIB_EXPLAIN_BLAME_CONFLICT_H
