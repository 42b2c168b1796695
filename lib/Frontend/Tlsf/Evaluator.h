//===- Evaluator.h - From TLSF expressions to values ------------*- C++ -*-===//

#ifndef UNREALC_LIB_FRONTEND_TLSF_EVALUATOR_H
#define UNREALC_LIB_FRONTEND_TLSF_EVALUATOR_H

#include "FormulaMaker.h"
#include "Tlsf/Symbols.h"
#include "unrealc/IR/Walk.h"

namespace unrealc::tlsf {

/// TLSF's definitions are untyped and may recurse, so names and types are
/// checked as they are evaluated. Evaluator.cpp has names, calls and binders;
/// Patterns.cpp has what goes by the shape of a formula; Operators.cpp has the
/// rest. Patterns and sets tell `!true` from `false`, so nothing is folded
/// before simplified() is asked.
class Evaluator {
public:
  Evaluator(Diagnostics &Diags, Budget &Work, Context &Ctx,
            const Symbols &Globals)
      : Diags(Diags), Work(Work), Ctx(Ctx), Maker(Ctx, Work), Globals(Globals),
        Fold(Ctx, [&Ctx](unsigned Signal) { return Ctx.var(Signal); }) {}

  /// Nothing after an error.
  std::optional<Value> evaluateAs(Type Wanted, const Expr &E);

  /// Only such formulas may leave the evaluator: the others carry a Shape.
  Formula simplified(Formula Written) { return Fold(Written); }

  /// That \p B, which is as wide as they are, holds one of \p Values, or with
  /// \p Negated none.
  Formula holdsOneOf(const Bus &B, ArrayRef<Enumerator> Values,
                     SourceRange Range, bool Negated = false);

private:
  /// Unwinds to evaluateAs() once an error has been reported.
  struct Abandoned {};
  using Values = std::vector<Value>;
  using Binding = std::pair<StringRef, Value>;
  /// How an And or Or was written. It is the node's payload.
  enum Shape : uint8_t {
    Chain,  ///< `a && b && c`, which is `(a && b) && c`.
    Short,  ///< Fewer than two operands, padded to two. No operator matches it.
    Window, ///< `G[a:b] f` or `F[a:b] f`, with an operand for each offset.
  };
  /// A level of recursion takes a call and a few operators.
  static constexpr unsigned MaxDepth = 4 * limits::Nesting;

  [[noreturn]] void fail(SourceRange Range, const Twine &Message);
  [[noreturn]] void failUnknown(const Expr &E);
  static bool isRunTogether(StringRef Word, ArrayRef<std::string> Names);
  [[noreturn]] void failType(const Expr &E, Type Wanted, Type Found);
  [[noreturn]] void failTooDeep(const Expr &E);
  void spend(int64_t Amount, const Expr &E);

  Value evaluate(const Expr &E);
  Value expect(Type Wanted, const Expr &E);
  int64_t number(const Expr &E) { return expect(Type::Number, E).Key; }
  Formula formula(const Expr &E) { return expect(Type::Formula, E).Condition; }
  const Values &set(const Expr &E) { return *Sets[expect(Type::Set, E).Key]; }

  Value named(const Expr &E);
  Value bit(const Expr &E);
  Value call(const Expr &E, const Definition &Callee);
  Value chooseCase(const Expr &Call, const Definition &Callee);
  bool holds(const Expr &Guard);
  /// The whole pattern's names go into Locals, from \p FirstBound on.
  bool matches(Formula F, const Expr &Pattern, size_t FirstBound);
  bool matchesChain(Formula F, const Expr &Pattern, size_t FirstBound);
  Formula unfoldWindow(const Expr &E, Formula F);
  /// One node for all spellings of \p Root, such as `X X a` and `X[2] a`.
  Formula canonical(const Expr &E, Formula Root);
  /// As a member of a set.
  Value element(const Expr &E);
  bool isAlsoLeast(Value First, Value Later);
  /// Calls \p Visit on each operand, or on a big operator's body for each value
  /// of its binders.
  void forEachOperand(const Expr &E, function_ref<void(const Expr &)> Visit);
  void bind(ArrayRef<const Expr *> Binders, function_ref<void()> Body);

  Value apply(const Expr &E);
  int64_t arithmetic(const Expr &E);
  int64_t combine(const Expr &E, int64_t A, int64_t B);
  int64_t extremum(const Expr &E);
  Value makeSet(const Expr &E, Values Elements);
  Value listedSet(const Expr &E);
  Value progression(const Expr &E);
  Value setAlgebra(const Expr &E);
  bool compare(const Expr &E);
  Formula equality(const Expr &E);
  Formula connective(const Expr &E);
  Formula overOffsets(const Expr &E);
  Formula junction(SourceRange Range, Op Kind, ArrayRef<Formula> Operands);
  Formula make(const Expr &E, Op Kind, ArrayRef<Formula> Operands,
               unsigned Offset = 0);

  Diagnostics &Diags;
  Budget &Work;
  Context &Ctx;
  FormulaMaker Maker;
  const Symbols &Globals;
  Substitution Fold;
  DenseMap<Formula, Formula> Canonical;

  /// Those from FrameStart on are visible.
  std::vector<Binding> Locals;
  size_t FrameStart = 0;
  /// The calls under way, outermost first.
  std::vector<const Expr *> Calls;
  unsigned Depth = 0;
  unsigned Failures = 0;
  std::map<std::pair<const Definition *, Values>, Value> Results;
  /// Equal sets are one, with sorted elements.
  std::map<Values, size_t> SetKeys;
  std::vector<const Values *> Sets;
};

/// The operator of formulas that \p Kind stands for, if any.
std::optional<Op> connectiveOf(ExprKind Kind);
/// "a number", "a bus".
StringRef describe(Type T);

} // namespace unrealc::tlsf

#endif // UNREALC_LIB_FRONTEND_TLSF_EVALUATOR_H
