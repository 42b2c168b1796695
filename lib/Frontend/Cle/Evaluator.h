//===- Evaluator.h - Integers, conditions and binders -----------*- C++ -*-===//

#ifndef UNREALC_LIB_FRONTEND_CLE_EVALUATOR_H
#define UNREALC_LIB_FRONTEND_CLE_EVALUATOR_H

#include "Budget.h"
#include "Cle/Ast.h"

#include "llvm/ADT/DenseSet.h"

namespace unrealc::cle {

using Indices = SmallVector<int64_t, 4>;

/// Evaluates what is known at compile time, in a resolved module. What fails is
/// reported and skipped, so that one run finds several errors.
class Evaluator {
public:
  /// Evaluates the parameters of \p M.
  Evaluator(Diagnostics &Diags, Budget &Work, const Module &M);

  /// Evaluates an integer, or a condition as 0 or 1. Returns false on failure.
  bool evaluate(const Expr &E, int64_t &Result) {
    if (E.Kind != ExprKind::Local)
      return compute(E, Result);
    Result = Slots[Base + E.Value];
    return true;
  }
  /// Evaluates the ends of an interval; an integer is both of its own ends.
  bool bounds(const Expr &E, int64_t &Low, int64_t &High);
  /// Evaluates the indices of a signal or the arguments of a call.
  bool operands(const Expr &E, Indices &Result);

  /// Calls \p Body with the variables of \p B at each of their values.
  void forEach(const Binder &B, function_ref<void()> Body) {
    iterate(B.Variables, Body);
  }
  /// Calls \p Body for each operand of `min` or `max`. None is an error.
  void forEachOperand(const Expr &E, function_ref<void(const Expr &)> Body);
  /// Calls \p Body for each signal that \p Items stand for.
  void forEachSignal(ArrayRef<Item> Items,
                     function_ref<void(const Expr &, ArrayRef<int64_t>)> Body);
  /// The two halves of forEachSignal(): each item as its `for`s and `if`s
  /// decide, and each value of the ranges in one name.
  void forEachItem(ArrayRef<Item> Items, function_ref<void(const Expr &)> Body);
  void forEachIndex(const Expr &Name,
                    function_ref<void(ArrayRef<int64_t>)> Body);
  /// Calls \p Body for each statement, as `for`s, `if`s and blocks decide.
  void forEachStatement(ArrayRef<Statement> Statements,
                        function_ref<void(const Statement &)> Body);
  /// Likewise, for those of \p Kinds only.
  void forEachStatement(ArrayRef<Statement> Statements,
                        ArrayRef<Statement::Kind> Kinds,
                        function_ref<void(const Statement &)> Body);
  /// Calls \p Body with the formals of \p Macro bound to \p Arguments.
  void enter(const MacroDecl &Macro, ArrayRef<int64_t> Arguments,
             function_ref<void()> Body);

  /// The values of the indices, outside any macro.
  const std::vector<int64_t> &frame() const { return Slots; }
  /// Calls \p Body with the indices as they were in \p Frame.
  void resume(std::vector<int64_t> Frame, function_ref<void()> Body) {
    std::swap(Slots, Frame);
    Body();
    Slots = std::move(Frame);
  }

  /// Whether \p E is still without an error; the caller then reports one. A
  /// loop would otherwise report it for every value.
  bool isFirstErrorAt(const Expr &E) {
    return !Diags.isSaturated() && Failed.insert(&E).second;
  }
  bool hasFailed(const Expr &E) const {
    return Diags.isSaturated() || Failed.count(&E);
  }
  /// Reports an error if it is the first at \p E, and returns false.
  bool fail(const Expr &E, const Twine &Message);
  /// As fail(), with a note at the \p Other place that \p E clashes with.
  void reportClash(const Expr &E, const Twine &Message, SourceRange Other,
                   const Twine &Note);

private:
  bool compute(const Expr &E, int64_t &Result);
  bool junction(const Expr &E, int64_t &Result);
  bool extremum(const Expr &E, int64_t &Result);
  bool apply(const Expr &E, int64_t Left, int64_t Right, int64_t &Result);
  void iterate(ArrayRef<Binder::Variable> Variables, function_ref<void()> Body);
  void iterateIndices(const Expr &Signal, Indices &Chosen,
                      function_ref<void()> Body);
  template <typename Node>
  void walk(ArrayRef<Node> Nodes, function_ref<bool(const Node &)> Wanted,
            function_ref<void(const Node &)> Body);
  template <typename Fn>
  void count(int64_t Low, int64_t High, SourceRange Range, Fn Body);

  Diagnostics &Diags;
  Budget &Work;
  std::vector<std::optional<int64_t>> Parameters;
  /// The frames of all active calls; the innermost starts at Base.
  std::vector<int64_t> Slots;
  size_t Base = 0;
  llvm::DenseSet<const Expr *> Failed;
};

} // namespace unrealc::cle

#endif // UNREALC_LIB_FRONTEND_CLE_EVALUATOR_H
