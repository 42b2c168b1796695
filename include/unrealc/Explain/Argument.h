//===- Argument.h - A counterexample as a proof in words --------*- C++ -*-===//

#ifndef UNREALC_EXPLAIN_ARGUMENT_H
#define UNREALC_EXPLAIN_ARGUMENT_H

#include "unrealc/Explain/Explanation.h"

namespace unrealc {

/// Derives, step by step, that no system meets the requirements on all runs of
/// \p Proof. Empty if about \p Ticks of work find no short argument.
std::vector<ArgumentStep> argue(const Architecture &Arch,
                                const Counterexample &Proof, uint64_t Ticks,
                                const Deadline &Limit);

/// For infinite runs: what each requires, and which look the same to whom. That
/// no system meets it all is left to the checker, which must accept \p Proof.
std::vector<ArgumentStep> argueForEver(const Architecture &Arch,
                                       const Counterexample &Proof);

/// Fills in the claim, the runs and the argument of \p Why. Each part is a
/// Case, with its steps inside it.
void argueByInduction(const Architecture &Arch, const Induction &Proof,
                      const Diagnosis &Found, Explanation &Why);

/// For each run, a sentence on what the environment does.
std::vector<std::string> describeRuns(const Architecture &Arch,
                                      const Counterexample &Proof);

} // namespace unrealc

#endif // UNREALC_EXPLAIN_ARGUMENT_H
