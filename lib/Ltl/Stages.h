//===- Stages.h - The stages of finding a lasso -----------------*- C++ -*-===//

#ifndef UNREALC_LIB_LTL_STAGES_H
#define UNREALC_LIB_LTL_STAGES_H

#include "unrealc/IR/Formula.h"
#include "unrealc/Ltl/FindLasso.h"

namespace unrealc::ltl {

/// An equivalent of \p Goal. It may add registers to \p P.
Formula lookingBack(TransitionSystem &P, Formula Goal);

/// Whether some values of the free variables of \p P meet \p Goal, which is in
/// normal form. It gives up after \p Budget ticks, or when the BDDs fill their
/// table. \p Sifted is an order of variables that it starts from and improves.
Satisfiability findFairCycle(TransitionSystem &P, Formula Goal,
                             std::vector<unsigned> &Sifted, uint64_t Budget,
                             Effort &Work);

} // namespace unrealc::ltl

#endif // UNREALC_LIB_LTL_STAGES_H
