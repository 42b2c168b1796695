//===- Controls.h - The checker's reading of faults -------------*- C++ -*-===//

#ifndef UNREALC_LIB_CHECK_CONTROLS_H
#define UNREALC_LIB_CHECK_CONTROLS_H

#include "Durations.h"
#include "unrealc/IR/Counterexample.h"
#include "unrealc/Support/Effort.h"

namespace unrealc::checker {

/// Where the input, link or control bit \p Id takes its value from, at a step
/// or in a state of run \p Index.
Choice originAt(const Architecture &Arch, const Counterexample &Proof,
                unsigned Index, SignalId Id, unsigned Moment);

/// Fails unless the control bits of \p R are constants that its scenario
/// allows, along every path through the moments of \p Proof.
Error validateControls(const Architecture &Arch, const Counterexample &Proof,
                       const Run &R, Effort &Work);

/// A run is fair if it meets this for each fault of its scenario.
Formula fairness(Context &Ctx, const Fault &F);
/// The same for all faults of \p S at once.
Formula fairness(Context &Ctx, const Scenario &S);

} // namespace unrealc::checker

#endif // UNREALC_LIB_CHECK_CONTROLS_H
