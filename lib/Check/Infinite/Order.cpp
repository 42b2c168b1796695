//===- Order.cpp - The order of a tableau's variables ---------------------===//

#include "Order.h"

#include "unrealc/IR/Walk.h"

namespace unrealc::checker {

std::vector<unsigned> orderVariables(const Tableau &T, unsigned StateBits) {
  std::vector<Formula> Roots = T.Rules;
  llvm::append_range(Roots, T.Fairness);
  std::vector<unsigned> Order = variablesOf(Roots);
  std::stable_partition(Order.begin(), Order.end(),
                        [&](unsigned Var) { return Var < StateBits; });
  return Order;
}

} // namespace unrealc::checker
