//===- MomentWords.h - Runs and claims in terms of k ------------*- C++ -*-===//

#ifndef UNREALC_LIB_EXPLAIN_INDUCTION_MOMENTWORDS_H
#define UNREALC_LIB_EXPLAIN_INDUCTION_MOMENTWORDS_H

#include "unrealc/IR/Proof.h"

namespace unrealc::argument {

/// "north_attacks stays low".
std::string invariantInWords(const Architecture &Arch, Formula Invariant);

/// What \p R does in its \p States steps, where that is not what \p Model does;
/// empty if nothing. If \p HasMoment, step 1 stands for k.
std::string departures(const Architecture &Arch, const Run &R, const Run &Model,
                       unsigned States, bool HasMoment);

} // namespace unrealc::argument

#endif
