//===- Walk.h - Walking formulas without recursion --------------*- C++ -*-===//

#ifndef UNREALC_IR_WALK_H
#define UNREALC_IR_WALK_H

#include "unrealc/IR/Formula.h"

namespace unrealc {

/// Computes a value for each subformula from the values of its operands, once,
/// and remembers it from call to call.
template <typename T> class BottomUp {
public:
  /// \p Combine takes a formula and an ArrayRef<T> for its operands.
  template <typename Fn> T operator()(Formula Root, Fn &&Combine) {
    if (auto Known = Values.find(Root); Known != Values.end())
      return Known->second;
    // Each entry is a formula and where its operands' values start in Results.
    SmallVector<std::pair<Formula, size_t>, 16> Stack{{Root, 0}};
    SmallVector<T, 16> Results;
    while (!Stack.empty()) {
      auto [F, First] = Stack.back();
      size_t Done = Results.size() - First;
      if (Done < F.operands().size()) {
        if (auto Known = Values.find(F[Done]); Known != Values.end())
          Results.push_back(Known->second);
        else
          Stack.emplace_back(F[Done], Results.size());
        continue;
      }
      T Value = Combine(F, ArrayRef<T>(Results).drop_front(First));
      Results.truncate(First);
      Results.push_back(Value);
      Values.try_emplace(F, std::move(Value));
      Stack.pop_back();
    }
    return Results.back();
  }

private:
  DenseMap<Formula, T> Values;
};

/// Each subformula of \p Roots once, operands first.
std::vector<Formula> postOrder(ArrayRef<Formula> Roots);

/// Goes through \p Root as it is written, a shared subformula at each use.
/// Calls \p Visit before each operand and after the last, with the number of
/// operands done and of operators around. If that returns false, the rest of
/// that subformula is skipped.
void walkTree(Formula Root,
              function_ref<bool(Formula, size_t Done, size_t Level)> Visit);

/// The variables of \p Roots, each once, in order of first occurrence.
std::vector<unsigned> variablesOf(ArrayRef<Formula> Roots);

/// The variables of \p Roots, each after those that it awaits. \p Awaited
/// stands in for the operands of a formula.
std::vector<unsigned>
variablesInOrderOfUse(ArrayRef<Formula> Roots,
                      function_ref<ArrayRef<Formula>(Formula)> Awaited);

/// Copies formulas into a Context with their variables replaced, and folds.
class Substitution {
public:
  Substitution(Context &Into, std::function<Formula(unsigned)> Replace)
      : Into(Into), Replace(std::move(Replace)) {}

  Formula operator()(Formula Root) {
    return Walk(Root, [&](Formula F, ArrayRef<Formula> Operands) {
      return F.is(Op::Var) ? Replace(F.var())
                           : Into.fold(F.op(), Operands, F.payload());
    });
  }

private:
  Context &Into;
  std::function<Formula(unsigned)> Replace;
  BottomUp<Formula> Walk;
};

/// The operands of \p Root under nested \p Junction (And or Or), in order. A
/// repeated subformula is listed, or entered, only once.
std::vector<Formula> flatten(Op Junction, Formula Root);

} // namespace unrealc

#endif // UNREALC_IR_WALK_H
