//===- Terms.cpp - Checking types, and turning terms into bits ------------===//

#include "Cle/Expander.h"
#include "Cle/SignalTable.h"
#include "unrealc/Support/Text.h"

namespace unrealc::cle {

std::string Expander::typeName(const Term &Value) const {
  if (Value.Is == Term::Bool)
    return "bool";
  if (Value.Is == Term::Enumerated)
    return M.Enumerations[Value.Enumeration].Name.Text.str();
  const Number &N = Value.Value;
  return N.isConstant() ? "integer"
                        : "integer " + std::to_string(N.Low) + ".." +
                              std::to_string(N.High);
}

Formula Expander::asFormula(const Expr &E, const Term &Value) {
  if (Value.Is == Term::Bool)
    return Value.Truth;
  if (Value.Is == Term::Failed)
    return placeholder();
  std::string Example =
      Value.Is == Term::Integer
          ? std::to_string(Value.Value.High)
          : M.Enumerations[Value.Enumeration].Enumerators.back().Text.str();
  bool IsPlainName = E.Kind == ExprKind::Signal && E.Operands.empty();
  Eval.fail(E, "expected bool, found " + typeName(Value) +
                   "; compare it, in parentheses after a prefix operator: (" +
                   (IsPlainName ? E.Name : "...") + " = " + Example + ")");
  return placeholder();
}

std::optional<Number> Expander::number(const Expr &E) {
  Term Value = term(E);
  if (Value.Is == Term::Integer)
    return std::move(Value.Value);
  if (Value.Is != Term::Failed)
    Eval.fail(E, "expected integer, found " + typeName(Value) +
                     (Value.Is == Term::Bool
                          ? "; to count it, write 'count(f)' or '(f ? 1 : 0)'"
                          : "; an enumeration has only '=' and '!=', so use a "
                            "range to calculate or order"));
  return std::nullopt;
}

bool Expander::haveOneType(const Expr &E, const Term &A, const Term &B) {
  if (A.Is == Term::Failed || B.Is == Term::Failed)
    return false;
  if (A.Is == B.Is && A.Enumeration == B.Enumeration)
    return true;
  std::string Hint =
      "a bool is no number: compare the number, or write '(f ? 1 : 0)'";
  if (A.Is == Term::Enumerated || B.Is == Term::Enumerated) {
    const EnumerationDecl &Decl =
        M.Enumerations[(A.Is == Term::Enumerated ? A : B).Enumeration];
    std::vector<std::string> Values;
    for (const Identifier &Value : Decl.Enumerators)
      Values.push_back(Value.Text.str());
    Hint =
        "a value of " + Decl.Name.Text.str() + " is one of " + listed(Values);
  }
  bool IsChoice = E.Kind == ExprKind::Choose;
  if (M.Conclusion && !IsChoice && E[0].Kind == ExprKind::Signal &&
      E[1].Kind == ExprKind::Signal &&
      (A.Is == Term::Bool || B.Is == Term::Bool))
    Hint = "for a wire, give the name in the scope its type with 'input'";
  return Eval.fail(
      E, (IsChoice ? "the arms of '? :' have two types, " : "cannot compare ") +
             typeName(A) + (IsChoice ? " and " : " with ") + typeName(B) +
             "; " + Hint);
}

Term Expander::exact(const Expr &E, const Arithmetic &Circuit, Number Result) {
  if (!Circuit.overflowed())
    return Term::of(std::move(Result));
  Eval.fail(E, "integer overflow: the result may not fit in 64 bits");
  return {};
}

Formula Expander::equality(const Expr &E) {
  Term Left = term(E[0]), Right = term(E[1]);
  if (!haveOneType(E, Left, Right))
    return placeholder();
  return Left.Is == Term::Bool ? make(E, Op::Iff, {Left.Truth, Right.Truth})
                               : circuitFor(E).equal(Left.Value, Right.Value);
}

// a > b  =>  b < a,  a <= b  =>  !(b < a),  a >= b  =>  !(a < b)
Formula Expander::order(const Expr &E) {
  std::optional<Number> Left = number(E[0]), Right = number(E[1]);
  if (!Left || !Right)
    return placeholder();
  if (E.Kind == ExprKind::Greater || E.Kind == ExprKind::LessEqual)
    std::swap(Left, Right);
  Arithmetic Circuit = circuitFor(E);
  Formula IsLess = Circuit.less(*Left, *Right);
  bool IsStrict = E.Kind == ExprKind::Less || E.Kind == ExprKind::Greater;
  return IsStrict ? IsLess : Circuit.negate(IsLess);
}

Term Expander::next(const Expr &E) {
  int64_t Steps = 1;
  if (E.Operands.size() == 2 && !offsets(E, Steps, Steps))
    return {};
  Term Later = term(E[0]);
  if (Later.Is == Term::Bool)
    Later.Truth = make(E, Op::Next, Later.Truth, Steps);
  else
    Later.Value = circuitFor(E).next(std::move(Later.Value), Steps);
  return Later;
}

Term Expander::scale(const Expr &E, const Number &Left, const Number &Right) {
  Arithmetic Circuit = circuitFor(E);
  bool IsProduct = E.Kind == ExprKind::Multiply;
  if (IsProduct && Left.isConstant())
    return exact(E, Circuit, Circuit.multiply(Right, Left.Low));
  if (!Right.isConstant())
    Eval.fail(E, IsProduct ? "one side of '*' must be a constant; use '? :' to "
                             "choose among products"
                           : "a divisor must be a constant; use '? :' to "
                             "choose among results");
  else if (IsProduct)
    return exact(E, Circuit, Circuit.multiply(Left, Right.Low));
  else if (Right.Low == 0)
    Eval.fail(E, "division by zero");
  else
    return exact(E, Circuit,
                 E.Kind == ExprKind::Divide
                     ? Circuit.divide(Left, Right.Low)
                     : Circuit.remainder(Left, Right.Low));
  return {};
}

Term Expander::calculate(const Expr &E) {
  // -x is 0 - x.
  std::optional<Number> Left =
      E.Kind == ExprKind::Negate ? Number() : number(E[0]);
  std::optional<Number> Right = number(*E.Operands.back());
  if (!Left || !Right)
    return {};
  Arithmetic Circuit = circuitFor(E);
  if (E.Kind == ExprKind::Add)
    return exact(E, Circuit, Circuit.add(*Left, *Right));
  if (E.Kind == ExprKind::Subtract || E.Kind == ExprKind::Negate)
    return exact(E, Circuit, Circuit.subtract(*Left, *Right));
  return scale(E, *Left, *Right);
}

Term Expander::count(const Expr &E) {
  std::vector<Formula> Conditions;
  auto CountItem = [&](const Expr &Counted) {
    if (Counted.Kind != ExprKind::Signal)
      return Conditions.push_back(expand(Counted));
    Eval.forEachIndex(Counted, [&](ArrayRef<int64_t> Index) {
      Conditions.push_back(asFormula(Counted, ValueOf(Counted, Index)));
    });
  };
  if (E.Bound)
    Eval.forEach(*E.Bound, [&] { Conditions.push_back(expand(E[0])); });
  else
    Eval.forEachItem(M.CountedLists[E.Value], CountItem);
  return Term::of(Number::count(Conditions));
}

Term Expander::extremum(const Expr &E) {
  Arithmetic Circuit = circuitFor(E);
  std::optional<Number> Best;
  Eval.forEachOperand(E, [&](const Expr &Operand) {
    std::optional<Number> Value = number(Operand);
    if (Best && Value)
      Best = E.Kind == ExprKind::Min ? Circuit.min(*Best, *Value)
                                     : Circuit.max(*Best, *Value);
    else if (Value)
      Best = std::move(Value);
  });
  return Best ? exact(E, Circuit, std::move(*Best)) : Term();
}

/// A chain `a ? b : c ? d : ...` may be too long to recurse over.
Term Expander::choose(const Expr &E) {
  SmallVector<std::tuple<const Expr *, Formula, Term>, 1> Arms;
  const Expr *Rest = &E;
  for (; Rest->Kind == ExprKind::Choose; Rest = Rest->Operands[2]) {
    Formula If = expand((*Rest)[0]);
    Arms.emplace_back(Rest, If, term((*Rest)[1]));
  }
  Term Result = term(*Rest);
  for (auto &[Choice, If, Then] : llvm::reverse(Arms))
    Result = choose(*Choice, If, std::move(Then), Result);
  return Result;
}

Term Expander::choose(const Expr &E, Formula If, Term Then, const Term &Else) {
  if (!haveOneType(E, Then, Else))
    return {};
  Arithmetic Circuit = circuitFor(E);
  if (Then.Is == Term::Bool)
    return Term::of(Circuit.choose(If, Then.Truth, Else.Truth));
  Then.Value = Circuit.choose(If, Then.Value, Else.Value);
  return Then.Is == Term::Integer ? exact(E, Circuit, std::move(Then.Value))
                                  : Then;
}

std::optional<Number::BitList> Expander::store(const Expr &E, const Term &Value,
                                               SignalId Word) {
  const ValueType &Type = Arch.typeOf(Word);
  Term Wanted = termOfWord(Arch, Word);
  if (Value.Is == Term::Failed)
    return std::nullopt;
  if (Value.Is != Wanted.Is || Value.Enumeration != Wanted.Enumeration) {
    Eval.fail(E, "expected a value of type " + Type.spelling() + ", found " +
                     typeName(Value));
    return std::nullopt;
  }
  if (Value.Is == Term::Bool)
    return Number::BitList{Value.Truth};
  Arithmetic Circuit = circuitFor(E);
  Number Raised = Circuit.max(Value.Value, Number::constant(Wanted.Value.Low));
  Term Within = exact(E, Circuit,
                      Circuit.min(Raised, Number::constant(Wanted.Value.High)));
  if (Within.Is == Term::Failed)
    return std::nullopt;
  return Circuit.code(Within.Value, Type.First, Type.width());
}

Term Expander::term(const Expr &E) {
  auto Paid = [&] { return Work.spend(Budget::Step, E.Range); };
  if (isArithmetic(E.Kind))
    return Paid() ? calculate(E) : Term();
  switch (E.Kind) {
  case ExprKind::Signal:
    return Paid() ? signal(E) : Term();
  case ExprKind::Call:
    return Paid() ? call(E) : Term();
  case ExprKind::Next:
    return Paid() && !isRefused(E) ? next(E) : Term();
  case ExprKind::Number:
  case ExprKind::Parameter:
  case ExprKind::Local: {
    int64_t Value = 0;
    return Eval.evaluate(E, Value) ? Term::of(Number::constant(Value)) : Term();
  }
  case ExprKind::Enumerator:
    return Term::enumerated(E[0].Value, Number::constant(E.Value));
  case ExprKind::Count:
    return Paid() ? count(E) : Term();
  case ExprKind::Min:
  case ExprKind::Max:
    return Paid() ? extremum(E) : Term();
  case ExprKind::Choose:
    return Paid() ? choose(E) : Term();
  default:
    break;
  }
  uint64_t Before = Placeholders;
  Formula F = expand(E);
  return Placeholders == Before ? Term::of(F) : Term();
}

} // namespace unrealc::cle
