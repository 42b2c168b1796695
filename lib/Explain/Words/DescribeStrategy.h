//===- DescribeStrategy.h - The environment's gates in words ----*- C++ -*-===//

#ifndef UNREALC_LIB_EXPLAIN_WORDS_DESCRIBESTRATEGY_H
#define UNREALC_LIB_EXPLAIN_WORDS_DESCRIBESTRATEGY_H

#include "unrealc/IR/Proof.h"

namespace unrealc {

/// A sentence for each gate, or where those would be long, a few on the whole.
std::vector<std::string> describeStrategy(const Architecture &Arch,
                                          const Counterplay &Play);

} // namespace unrealc

#endif
