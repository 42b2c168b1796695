//===- Walk.cpp - Walking formulas without recursion ----------------------===//

#include "unrealc/IR/Walk.h"

namespace unrealc {

std::vector<Formula> postOrder(ArrayRef<Formula> Roots) {
  std::vector<Formula> Order;
  BottomUp<char> Walk;
  for (Formula Root : Roots)
    Walk(Root, [&](Formula F, ArrayRef<char>) {
      Order.push_back(F);
      return char{};
    });
  return Order;
}

std::vector<unsigned> variablesOf(ArrayRef<Formula> Roots) {
  std::vector<unsigned> Vars;
  for (Formula F : postOrder(Roots))
    if (F.is(Op::Var))
      Vars.push_back(F.var());
  return Vars;
}

std::vector<Formula> flatten(Op Junction, Formula Root) {
  std::vector<Formula> Parts;
  llvm::DenseSet<Formula> Seen;
  SmallVector<Formula> Stack{Root};
  while (!Stack.empty()) {
    Formula F = Stack.pop_back_val();
    if (!Seen.insert(F).second)
      continue;
    if (F.is(Junction))
      Stack.append(F.operands().rbegin(), F.operands().rend());
    else
      Parts.push_back(F);
  }
  return Parts;
}

} // namespace unrealc
