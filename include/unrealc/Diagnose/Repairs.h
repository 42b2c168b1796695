//===- Repairs.h - The nearest designs that are possible --------*- C++ -*-===//

#ifndef UNREALC_DIAGNOSE_REPAIRS_H
#define UNREALC_DIAGNOSE_REPAIRS_H

#include "unrealc/Frontend/Changes.h"
#include "unrealc/Portfolio/Prove.h"

namespace unrealc {

/// A change after which the checker has accepted Protocol.
struct Repair {
  Change Made;
  std::string Protocol;
  /// If it gives up what the design is about: how, as a sentence.
  std::string Caveat;
};

struct Repairs {
  /// As they were found, but those with a caveat last.
  std::vector<Repair> Found;
  /// The words of changes with a checked refutation, and of those with no
  /// verdict.
  std::vector<std::string> Useless, Undecided;

  std::vector<Repair> nearestFirst() const;
};

/// Tries small changes to the file of \p Arch, which \p Claim refutes and
/// Options.Reading read. \p OnNews gets all that is known so far, whenever that
/// grows; the repairs that it has once seen keep their places.
Repairs findRepairs(const Architecture &Arch, const Proof &Claim,
                    const ProofOptions &Options, Effort &Work,
                    function_ref<void(const Repairs &)> OnNews);

} // namespace unrealc

#endif
