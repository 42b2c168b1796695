//===- FailureKind.h - Tell what is to blame --------------------*- C++ -*-===//

#ifndef UNREALC_LIB_EXPLAIN_BLAME_FAILUREKIND_H
#define UNREALC_LIB_EXPLAIN_BLAME_FAILUREKIND_H

#include "Trials.h"
#include "unrealc/Explain/Explanation.h"

namespace unrealc {

/// \p Arch has no given outputs.
FailureKind classifyFailure(const Architecture &Arch,
                            const Counterexample &Proof, Trials &Budget);

} // namespace unrealc

#endif // UNREALC_LIB_EXPLAIN_BLAME_FAILUREKIND_H
