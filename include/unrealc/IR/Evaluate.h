//===- Evaluate.h - Values that are costly to keep --------------*- C++ -*-===//

#ifndef UNREALC_IR_EVALUATE_H
#define UNREALC_IR_EVALUATE_H

#include "unrealc/IR/Walk.h"

namespace unrealc {

/// The value of each of \p Roots. Unlike BottomUp, it drops that of a
/// subformula after its last use.
template <typename T>
std::vector<T> evaluateAll(ArrayRef<Formula> Roots,
                           function_ref<T(Formula, ArrayRef<T>)> Combine) {
  std::vector<Formula> Nodes = postOrder(Roots);
  DenseMap<Formula, std::pair<unsigned, T>> UsesAndValues;
  for (Formula F : Roots)
    ++UsesAndValues[F].first;
  for (Formula F : Nodes)
    for (Formula Operand : F.operands())
      ++UsesAndValues[Operand].first;
  auto Use = [&](ArrayRef<Formula> Some) {
    std::vector<T> Values;
    for (Formula F : Some) {
      auto &[Uses, Value] = UsesAndValues[F];
      Values.push_back(--Uses == 0 ? std::exchange(Value, T()) : Value);
    }
    return Values;
  };
  for (Formula F : Nodes) {
    T Value = Combine(F, Use(F.operands()));
    UsesAndValues[F].second = std::move(Value);
  }
  return Use(Roots);
}

} // namespace unrealc

#endif
