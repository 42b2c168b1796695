//===- LastingViews.h - Runs that look the same for ever --------*- C++ -*-===//

#ifndef UNREALC_LIB_EXPLAIN_ARGUMENT_LASTINGVIEWS_H
#define UNREALC_LIB_EXPLAIN_ARGUMENT_LASTINGVIEWS_H

#include "unrealc/IR/Counterexample.h"

namespace unrealc::argument {

/// By process and run: a number that is equal where one program sees the same
/// at every step, whatever the system. \p Proof must be infinite and causal.
std::vector<std::vector<unsigned>> lastingViews(const Architecture &Arch,
                                                const Counterexample &Proof);

} // namespace unrealc::argument

#endif // UNREALC_LIB_EXPLAIN_ARGUMENT_LASTINGVIEWS_H
