//===- IdlePicks.h - Proofs that lean on a pick alone -----------*- C++ -*-===//

#ifndef UNREALC_LIB_EXPLAIN_BLAME_IDLEPICKS_H
#define UNREALC_LIB_EXPLAIN_BLAME_IDLEPICKS_H

#include "Trials.h"

namespace unrealc {

/// A sentence, if some system survives the runs of \p Proof once they pick no
/// target that never fails.
std::optional<std::string> noteOnIdlePicks(const Architecture &Arch,
                                           const Counterexample &Proof,
                                           Trials &Budget);

} // namespace unrealc

#endif // UNREALC_LIB_EXPLAIN_BLAME_IDLEPICKS_H
