//===- FindRepairs.h - The nearest designs that are possible ----*- C++ -*-===//

#ifndef UNREALC_DRIVER_FINDREPAIRS_H
#define UNREALC_DRIVER_FINDREPAIRS_H

#include "unrealc/Driver/Prove.h"

namespace unrealc {

/// Tries small changes to the file of \p Arch, which \p Proof refutes and
/// Options.Reading read. \p OnNews gets all that is known so far, whenever that
/// grows; the repairs that it has once seen keep their places.
Repairs findRepairs(const Architecture &Arch, const Counterexample &Proof,
                    const ProofOptions &Options, Effort &Work,
                    function_ref<void(const Repairs &)> OnNews);

} // namespace unrealc

#endif
