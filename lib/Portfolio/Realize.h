//===- Realize.h - A checked verdict from a protocol ------------*- C++ -*-===//

#ifndef UNREALC_LIB_PORTFOLIO_REALIZE_H
#define UNREALC_LIB_PORTFOLIO_REALIZE_H

#include "unrealc/Engines/Protocol.h"
#include "unrealc/Portfolio/Prove.h"

namespace unrealc {

StringRef whyUndecided(SearchEnd End, bool PrefixesOnly = false);

/// UNKNOWN, where no counterexample has \p ClearDepth steps or fewer.
Finding unknown(StringRef Why, unsigned ClearDepth);

/// REALIZABLE if the checker accepts \p Made, and an error if it refuses.
Expected<Finding> realizedBy(const Architecture &Arch,
                             const synthesis::Protocol &Made,
                             const ProofOptions &Options, unsigned ClearDepth,
                             const Effort &Searching);

} // namespace unrealc

#endif
