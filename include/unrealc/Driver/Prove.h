//===- Prove.h - A checked verdict from the search --------------*- C++ -*-===//

#ifndef UNREALC_DRIVER_PROVE_H
#define UNREALC_DRIVER_PROVE_H

#include "unrealc/Driver/Conclusion.h"
#include "unrealc/Frontend/Frontend.h"
#include "unrealc/Search/Search.h"

namespace unrealc {

struct ProofOptions : SearchOptions {
  /// If not, a protocol comes only from a refutation that finds it has none.
  bool Synthesizes = true;
  /// A strategy with gates will not do as a proof.
  bool NeedsRuns = false;
  /// How the specification was read. If set, the protocol is for people: it is
  /// shrunk, and what is checked is its text, read back.
  const FrontendOptions *Reading = nullptr;
};

/// Searches on both sides, and gives a verdict only if the checker accepts what
/// was found. An error means that it refused, which is a bug in the search.
Expected<Conclusion> prove(const Architecture &Arch,
                           const ProofOptions &Options, Effort Searching);

/// The verdict on the protocol that \p Arch, which is closed, gives. An error
/// means that it leaves a type.
Expected<Conclusion> judgeProtocol(const Architecture &Arch,
                                   const Deadline &Limit);
/// The same, but one that leaves a type is Unrealizable, with no run.
Expected<Conclusion> examineProtocol(const Architecture &Arch,
                                     const Deadline &Limit);

/// The verdict for \p Proof, which the checker has accepted.
Conclusion refutedBy(Counterexample Proof);

/// Tells whether the refutation \p Found holds however wide the links are. If
/// another proof does, that takes its place. \p Ticks bounds the search.
void decideWidth(const Architecture &Arch, Conclusion &Found,
                 ProofOptions Options, uint64_t Ticks, const Deadline &Limit);

/// UNKNOWN, because the search ran out of memory.
Conclusion outOfMemory();
Conclusion outOfTime();

} // namespace unrealc

#endif // UNREALC_DRIVER_PROVE_H
