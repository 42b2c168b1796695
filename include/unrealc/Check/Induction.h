//===- Induction.h - The check of an induction on a moment ------*- C++ -*-===//

#ifndef UNREALC_CHECK_INDUCTION_H
#define UNREALC_CHECK_INDUCTION_H

#include "unrealc/Check/Checker.h"
#include "unrealc/IR/Induction.h"

namespace unrealc {

/// One of the three checks that check() makes of \p Proof, an induction.
CheckResult checkPart(const Architecture &Arch, const Counterexample &Proof,
                      Induction::Part Which, Effort Allowed);

/// That a formula over signals holds on a run, fair or not, or that it fails.
struct RunClaim {
  unsigned Run;
  Formula Condition;
  bool Holds;
};

/// Whether, for every moment, no system survives the runs of a part and meets
/// \p Claims, which are about those runs and name no message.
CheckResult refuteClaims(const Architecture &Arch, const Counterexample &Proof,
                         Induction::Part Which, ArrayRef<RunClaim> Claims,
                         Effort Allowed);

/// The runs of a well-formed part, R first, with a state for each of \p Steps
/// steps. Only the step depends on \p Moment, which is k.
Counterexample runsOfPart(const Counterexample &Proof, Induction::Part Which,
                          unsigned Moment, unsigned Steps);

} // namespace unrealc

#endif // UNREALC_CHECK_INDUCTION_H
