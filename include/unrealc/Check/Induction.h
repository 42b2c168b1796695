//===- Induction.h - The check of an induction on a moment ------*- C++ -*-===//

#ifndef UNREALC_CHECK_INDUCTION_H
#define UNREALC_CHECK_INDUCTION_H

#include "unrealc/Check/Checker.h"

namespace unrealc {

/// One of the three checks that check() makes of \p Proof.
CheckResult checkPart(const Architecture &Arch, const Induction &Proof,
                      Induction::Part Which, Effort Allowed);

/// That a formula over signals holds on a run, fair or not, or that it fails.
struct RunClaim {
  unsigned Run;
  Formula Condition;
  bool Holds;
};

/// Whether, for every moment, no system survives the runs of a part and meets
/// \p Claims, which are about those runs and name no message.
CheckResult refuteClaims(const Architecture &Arch, const Induction &Proof,
                         Induction::Part Which, ArrayRef<RunClaim> Claims,
                         Effort Allowed);

} // namespace unrealc

#endif // UNREALC_CHECK_INDUCTION_H
