//===- Order.cpp - The order of a tableau's variables ---------------------===//

#include "Tableau.h"

#include "unrealc/IR/Walk.h"

namespace unrealc::ltl {

std::vector<unsigned> orderVariables(const Tableau &T, unsigned StateBits) {
  std::vector<Formula> Roots = T.Rules;
  llvm::append_range(Roots, T.Fairness);
  std::vector<unsigned> Order = variablesOf(Roots);
  // Chains go side by side: what ties two of them does so at each distance, and
  // one after the other that would take exponentially many nodes.
  llvm::stable_sort(Order, [&](unsigned A, unsigned B) {
    return T.Distances.lookup(A) < T.Distances.lookup(B);
  });
  std::stable_partition(Order.begin(), Order.end(),
                        [&](unsigned Var) { return Var < StateBits; });
  return Order;
}

} // namespace unrealc::ltl
