//===- Loops.h - The states of a machine, in words --------------*- C++ -*-===//

#ifndef UNREALC_LIB_EXPLAIN_WORDS_LOOPS_H
#define UNREALC_LIB_EXPLAIN_WORDS_LOOPS_H

#include "unrealc/IR/Counterexample.h"

namespace unrealc::argument {

/// If state n is step n, and the last one leads back: the state it leads to.
std::optional<unsigned> loopStartOf(const Counterexample &Proof);

/// If \p State waits for one guard, the transition that has it.
const Transition *soleExit(const Counterexample &Proof, unsigned State);

/// If the machine waits in state 0 and then rests in state 1, that transition.
const Transition *onlyMove(const Counterexample &Proof);

/// "throughout", "from step 2 on", "at steps 0, 2, 4, ...", "in state 1".
/// \p States ascend.
std::string duringStates(const Counterexample &Proof,
                         ArrayRef<unsigned> States);

/// "y is high and z is low in run 2".
std::string guardInWords(const Architecture &Arch, const Counterexample &Proof,
                         const Transition &Edge);

/// For each state, when the environment leaves it. Empty for a lasso.
std::vector<std::string> describeRule(const Architecture &Arch,
                                      const Counterexample &Proof);

} // namespace unrealc::argument

#endif // UNREALC_LIB_EXPLAIN_WORDS_LOOPS_H
