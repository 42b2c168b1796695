//===- Prove.h - A checked verdict from the search --------------*- C++ -*-===//

#ifndef UNREALC_PORTFOLIO_PROVE_H
#define UNREALC_PORTFOLIO_PROVE_H

#include "unrealc/Frontend/Frontend.h"
#include "unrealc/Portfolio/Finding.h"
#include "unrealc/Portfolio/Search.h"

namespace unrealc {

struct ProofOptions : SearchOptions {
  /// For each check of what was found.
  uint64_t CheckTicks = Effort::Endless;
  /// How the specification was read. If set, the protocol is for people: it is
  /// shrunk, and what is checked is its text, read back.
  const FrontendOptions *Reading = nullptr;
};

/// Searches on both sides, and gives a verdict only if the checker accepts what
/// was found. An error means that it refused, which is a bug in the search.
Expected<Finding> prove(const Architecture &Arch, const ProofOptions &Options,
                        Effort Searching);

/// UNKNOWN, because the search ran out of memory.
Finding outOfMemory();
Finding outOfTime();

} // namespace unrealc

#endif // UNREALC_PORTFOLIO_PROVE_H
