//===- ArchitecturePasses.h - Passes, in order ------------------*- C++ -*-===//

#ifndef UNREALC_TRANSFORMS_ARCHITECTUREPASSES_H
#define UNREALC_TRANSFORMS_ARCHITECTUREPASSES_H

#include "unrealc/IR/Architecture.h"

namespace unrealc {

/// fix-start: marks the outputs whose value at step 0 carries no information,
/// so that later passes may take it to be low. \p Arch is not yet partitioned.
///
/// Realizability is unchanged, but a false query may become true.
void fixStart(Architecture &Arch);

/// thin-equalities: agreement among n signals is mostly written as n^2
/// equalities. Keeps of each conjunction those that the others do not imply.
void thinEqualities(Architecture &Arch);

/// Fails if a message can reach a formula. partition would leave it one bit.
Error refuseMessages(const Architecture &Arch);

/// The bit \p Id of usedCode() of its word.
Formula usedBit(const Architecture &Arch, SignalId Id);

/// partition: gives each link and fault one definition, over fresh inputs and
/// selectors, and each scenario a path condition on the selectors. It drops
/// types, so \p Arch must have passed refuseMessages(). Given outputs become
/// defined signals.
///
/// With \p ShareGates, the selectors that the same scenarios constrain share
/// one gate of the path conditions.
void partition(Architecture &Arch, bool ShareGates = true);

/// deps: finds the inputs and selectors that can reach each process, and ranks
/// inputs and outputs so that no output comes before an input that can reach
/// it. \p Arch is partitioned.
void computeDeps(Architecture &Arch);

/// prune: drops the scenarios that cannot be violated, and the signals that can
/// reach no formula. \p Arch is partitioned.
void prune(Architecture &Arch);

} // namespace unrealc

#endif // UNREALC_TRANSFORMS_ARCHITECTUREPASSES_H
