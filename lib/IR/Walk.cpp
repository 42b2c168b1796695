//===- Walk.cpp - Walking formulas without recursion ----------------------===//

#include "unrealc/IR/Walk.h"

namespace unrealc {

std::vector<Formula> postOrder(ArrayRef<Formula> Roots) {
  std::vector<Formula> Order;
  llvm::DenseSet<Formula> Seen;
  // Each entry is a formula and its operands that are still to be visited.
  SmallVector<std::pair<Formula, ArrayRef<Formula>>, 16> Stack{
      {Formula(), Roots}};
  while (true) {
    ArrayRef<Formula> &Rest = Stack.back().second;
    Rest = Rest.drop_while([&](Formula F) { return !Seen.insert(F).second; });
    if (!Rest.empty())
      Stack.emplace_back(Rest.front(), Rest.front().operands());
    else if (Stack.size() > 1)
      Order.push_back(Stack.pop_back_val().first);
    else
      return Order;
  }
}

void walkTree(Formula Root, function_ref<bool(Formula, size_t, size_t)> Visit) {
  SmallVector<std::pair<Formula, size_t>, 16> Stack{{Root, 0}};
  while (!Stack.empty()) {
    Formula F = Stack.back().first;
    size_t Done = Stack.back().second++;
    if (Visit(F, Done, Stack.size() - 1) && Done < F.operands().size())
      Stack.emplace_back(F[Done], 0);
    else
      Stack.pop_back();
  }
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

std::vector<unsigned>
variablesInOrderOfUse(ArrayRef<Formula> Roots,
                      function_ref<ArrayRef<Formula>(Formula)> Awaited) {
  std::vector<unsigned> Order;
  llvm::DenseSet<Formula> Seen;
  SmallVector<std::pair<Formula, size_t>> Stack;
  auto Enter = [&](Formula F) {
    if (Seen.insert(F).second)
      Stack.emplace_back(F, 0);
  };
  for (Formula Root : Roots) {
    for (Enter(Root); !Stack.empty();) {
      auto &[F, Done] = Stack.back();
      if (Done < Awaited(F).size()) {
        Enter(Awaited(F)[Done++]);
        continue;
      }
      if (F.is(Op::Var))
        Order.push_back(F.var());
      Stack.pop_back();
    }
  }
  return Order;
}

} // namespace unrealc
