//===- Prove.h - A checked verdict from the search --------------*- C++ -*-===//

#ifndef UNREALC_DRIVER_PROVE_H
#define UNREALC_DRIVER_PROVE_H

#include "unrealc/Driver/Conclusion.h"
#include "unrealc/Search/Search.h"

namespace unrealc {

/// Searches, and says UNREALIZABLE only if the checker accepts what was found.
/// An error means that it refused, which is a bug in the search.
Expected<Conclusion> prove(const Architecture &Arch,
                           const SearchOptions &Options, Effort Searching);

/// UNKNOWN, because the search ran out of memory.
Conclusion outOfMemory();

} // namespace unrealc

#endif // UNREALC_DRIVER_PROVE_H
