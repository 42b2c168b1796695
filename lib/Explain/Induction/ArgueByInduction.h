//===- ArgueByInduction.h - An induction as a proof in words ----*- C++ -*-===//

#ifndef UNREALC_LIB_EXPLAIN_INDUCTION_ARGUEBYINDUCTION_H
#define UNREALC_LIB_EXPLAIN_INDUCTION_ARGUEBYINDUCTION_H

#include "unrealc/Explain/Explanation.h"
#include "unrealc/Support/Effort.h"

namespace unrealc {

/// Fills in the claim, the runs and the argument of \p Why. Each part is a
/// Case, with its steps inside it.
void argueByInduction(const Architecture &Arch, const Counterexample &Proof,
                      Effort Work, Explanation &Why);

} // namespace unrealc

#endif
