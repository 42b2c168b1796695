//===- Blame.h - The parts of a diagnosis -----------------------*- C++ -*-===//

#ifndef UNREALC_LIB_DIAGNOSE_BLAME_H
#define UNREALC_LIB_DIAGNOSE_BLAME_H

#include "unrealc/Diagnose/Diagnosis.h"
#include "unrealc/Portfolio/Trials.h"

namespace unrealc {

/// The scenarios of the runs, the faults that rise on them, and as few
/// guarantees as were found to do. They are ordered by scenario.
std::vector<ConflictMember> membersUsedBy(const Architecture &Arch,
                                          const Proof &Claim, Trials &Budget);

/// Whether, without any one of \p Members, \p Depth holds no counterexample.
bool isShownMinimal(const Architecture &Arch, ArrayRef<ConflictMember> Members,
                    unsigned Depth, Trials &Budget);

/// \p Arch has no given outputs.
FailureKind classifyFailure(const Architecture &Arch, const Proof &Claim,
                            Trials &Budget);

/// One of Diagnosis::Chains. Its formulas are made in \p Ctx.
std::vector<LastingFact> derivePart(const Architecture &Arch,
                                    const Induction &Claim,
                                    Induction::Part Which, Context &Ctx,
                                    Effort &Work);

/// Writes false for each fault signal in the scenarios that cannot raise it. It
/// is low past the depth too, so a prefix may settle more.
Architecture withAbsentFaultsLow(Architecture Arch);

} // namespace unrealc

#endif // UNREALC_LIB_DIAGNOSE_BLAME_H
