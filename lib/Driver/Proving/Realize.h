//===- Realize.h - A checked verdict from a protocol ------------*- C++ -*-===//

#ifndef UNREALC_LIB_DRIVER_PROVING_REALIZE_H
#define UNREALC_LIB_DRIVER_PROVING_REALIZE_H

#include "unrealc/Driver/Prove.h"
#include "unrealc/Synthesis/Protocol.h"

namespace unrealc {

/// UNKNOWN, where no counterexample has \p ClearDepth steps or fewer.
Conclusion unknown(StringRef Why, unsigned ClearDepth);

/// REALIZABLE if the checker accepts \p Made, and an error if it refuses.
Expected<Conclusion> realizedBy(const Architecture &Arch,
                                synthesis::Protocol Made,
                                const ProofOptions &Options,
                                unsigned ClearDepth, const Deadline &Limit);

} // namespace unrealc

#endif
