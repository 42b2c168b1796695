//===- FindLasso.h - LTL on a transition system -----------------*- C++ -*-===//

#ifndef UNREALC_LTL_FINDLASSO_H
#define UNREALC_LTL_FINDLASSO_H

#include "unrealc/IR/Formula.h"
#include "unrealc/Support/Effort.h"
#include <variant>

#include "llvm/ADT/BitVector.h"
#include <map>

namespace unrealc::ltl {

/// A free variable takes any value at each step. A register starts low and then
/// takes the value that its update had a step before.
struct TransitionSystem {
  Context Ctx;
  /// By variable; null for a free one. They have no temporal operator.
  std::vector<Formula> Updates;
  /// Variables that are not free but stand for a gate, which names none of
  /// them.
  std::map<unsigned, Formula> Definitions;
  /// A hint for the BDDs: nearly everything depends on this many first
  /// variables.
  unsigned StateBits = 0;
  /// Another: by variable of a chain of delays, how many come before it.
  DenseMap<unsigned, unsigned> Distances;
};

/// A behaviour that ends in a loop.
struct Lasso {
  /// By step and variable.
  std::vector<llvm::BitVector> Steps;
  unsigned LoopStart = 0;

  unsigned after(unsigned Step) const {
    return Step + 1 < Steps.size() ? Step + 1 : LoopStart;
  }
};

/// The work or the nodes ran out, and nothing is known.
struct GaveUp {};
struct NoLasso {};
using Satisfiability = std::variant<GaveUp, NoLasso, Lasso>;

/// A behaviour of \p System that meets both \p Goal and \p Background, of which
/// few conjuncts are likely to matter. If it gives up, \p Work has stopped.
Satisfiability findLasso(TransitionSystem &System, Formula Goal,
                         Formula Background, Effort &Work);

/// An equivalent formula with no Implies, whose Not and Iff have no temporal
/// operand. Where only And and Or lie above a G or an X, a conjunction under it
/// is split, so that each part can be left out alone.
Formula normalForm(Context &Ctx, Formula Root);

/// The shortest lasso that has the free variables of \p Free, and the registers
/// that follow from them.
Lasso replay(const TransitionSystem &P, Lasso Free, Effort &Work);

/// The steps of \p On at which \p F holds, given those of its \p Operands.
llvm::BitVector stepsWhere(Formula F, ArrayRef<llvm::BitVector> Operands,
                           const Lasso &On);

} // namespace unrealc::ltl

#endif // UNREALC_LTL_FINDLASSO_H
