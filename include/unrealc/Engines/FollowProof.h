//===- FollowProof.h - A query about the runs of a proof --------*- C++ -*-===//

#ifndef UNREALC_ENGINES_FOLLOWPROOF_H
#define UNREALC_ENGINES_FOLLOWPROOF_H

#include "unrealc/IR/Counterexample.h"
#include "unrealc/IR/Qptl.h"

namespace unrealc {

/// follow-proof: the query whether every system fails on one of the finite runs
/// of \p Proof. The environment has no choice left. An output has one variable
/// on all runs that its writer cannot tell apart whatever the messages say.
QptlQuery followProof(const Architecture &Arch, const Counterexample &Proof);

} // namespace unrealc

#endif
