//===- Operators.cpp - Numbers, sets and formulas -------------------------===//

#include "Tlsf/Evaluator.h"

#include "unrealc/Support/Text.h"

#include "llvm/Support/MathExtras.h"

namespace unrealc::tlsf {

std::optional<Op> connectiveOf(ExprKind Kind) {
  static constexpr std::pair<ExprKind, Op> Connectives[] = {
      {ExprKind::Not, Op::Not},
      {ExprKind::And, Op::And},
      {ExprKind::Or, Op::Or},
      {ExprKind::Implies, Op::Implies},
      {ExprKind::Iff, Op::Iff},
      {ExprKind::Next, Op::Next},
      {ExprKind::Eventually, Op::Eventually},
      {ExprKind::Always, Op::Always},
      {ExprKind::WeakUntil, Op::WeakUntil},
      {ExprKind::Until, Op::Until},
      {ExprKind::Release, Op::Release}};
  return lookupIn(Connectives, Kind);
}

int64_t Evaluator::combine(const Expr &E, int64_t A, int64_t B) {
  int64_t Result = 0;
  bool Overflows = false;
  if (E.Kind == ExprKind::Add) {
    Overflows = llvm::AddOverflow(A, B, Result);
  } else if (E.Kind == ExprKind::Subtract) {
    Overflows = llvm::SubOverflow(A, B, Result);
  } else if (E.Kind == ExprKind::Multiply) {
    Overflows = llvm::MulOverflow(A, B, Result);
  } else if (B == 0) {
    fail(E.Range, "division by zero");
  } else if (A == INT64_MIN && B == -1) {
    Overflows = true;
  } else {
    // C++ rounds towards zero, and TLSF down.
    bool RoundedUp = A % B != 0 && (A < 0) != (B < 0);
    Result = E.Kind == ExprKind::Divide ? A / B - RoundedUp
                                        : A % B + (RoundedUp ? B : 0);
  }
  if (Overflows)
    fail(E.Range, "the result does not fit in 64 bits");
  return Result;
}

int64_t Evaluator::arithmetic(const Expr &E) {
  std::optional<int64_t> Result;
  forEachOperand(E, [&](const Expr &Operand) {
    int64_t Next = number(Operand);
    Result = Result ? combine(E, *Result, Next) : Next;
  });
  return Result.value_or(E.Kind == ExprKind::Multiply ? 1 : 0);
}

int64_t Evaluator::extremum(const Expr &E) {
  const Values &Elements = set(E[0]);
  if (Elements.empty() || Elements[0].Is != Type::Number)
    fail(E[0].Range, "expected a set with at least one number");
  return (E.Kind == ExprKind::Min ? Elements.front() : Elements.back()).Key;
}

Value Evaluator::makeSet(const Expr &E, Values Elements) {
  spend(Budget::Record * (1 + Elements.size()), E);
  sortUnique(Elements);
  if (!Elements.empty() && Elements.front().Is != Elements.back().Is)
    fail(E.Range, "this set holds both " + describe(Elements.front().Is) +
                      " and " + describe(Elements.back().Is));
  auto [Entry, IsNew] = SetKeys.try_emplace(std::move(Elements), Sets.size());
  if (IsNew)
    Sets.push_back(&Entry->first);
  return Value::of(Type::Set, Entry->second);
}

Value Evaluator::listedSet(const Expr &E) {
  Values Elements;
  for (const Expr *Element : E.Operands)
    Elements.push_back(element(*Element));
  return makeSet(E, std::move(Elements));
}

Value Evaluator::progression(const Expr &E) {
  int64_t Next = number(E[0]), Second = number(E[1]), Last = number(E[2]);
  int64_t Step = 0;
  if (llvm::SubOverflow(Second, Next, Step) || Step <= 0)
    fail(E.Range, "a range must rise, but this one begins " + Twine(Next) +
                      ", " + Twine(Second));
  Values Elements;
  for (bool Overflows = false; !Overflows && Next <= Last;
       Overflows = llvm::AddOverflow(Next, Step, Next)) {
    spend(Budget::Record, E);
    Elements.push_back(Value::of(Next));
  }
  return makeSet(E, std::move(Elements));
}

Value Evaluator::setAlgebra(const Expr &E) {
  std::optional<Values> Result;
  forEachOperand(E, [&](const Expr &Operand) {
    const Values &Next = set(Operand);
    spend(Budget::Record * Next.size(), E);
    if (!Result) {
      Result = Next;
    } else if (E.Kind == ExprKind::Union) {
      llvm::append_range(*Result, Next);
    } else {
      llvm::erase_if(*Result, [&](Value Element) {
        return std::binary_search(Next.begin(), Next.end(), Element) ==
               (E.Kind == ExprKind::Difference);
      });
    }
  });
  if (!Result && E.Kind == ExprKind::Intersection)
    fail(E.Range, "an intersection needs at least one set");
  return makeSet(E, std::move(Result).value_or(Values()));
}

bool Evaluator::compare(const Expr &E) {
  if (E.Kind == ExprKind::In) {
    Value Element = element(E[0]);
    const Values &Elements = set(E[1]);
    if (!Elements.empty() && Elements[0].Is != Element.Is)
      failType(E[0], Elements[0].Is, Element.Is);
    return std::binary_search(Elements.begin(), Elements.end(), Element);
  }
  int64_t A = number(E[0]), B = number(E[1]);
  if (A == B)
    return E.Kind == ExprKind::LessEqual || E.Kind == ExprKind::GreaterEqual;
  return (A < B) == (E.Kind == ExprKind::Less || E.Kind == ExprKind::LessEqual);
}

Formula Evaluator::holdsOneOf(const Bus &B, ArrayRef<Enumerator> Values,
                              SourceRange Range, bool Negated) {
  std::vector<Formula> Alternatives;
  for (const Enumerator &Item : Values)
    for (Identifier Pattern : Item.Patterns) {
      if (!Work.spend(4 * Budget::Step * B.Width, Range))
        return Ctx.constant(false);
      std::vector<Formula> Literals;
      for (int64_t I = 0; I != B.Width; ++I) {
        Formula Bit = Ctx.var(B.First + I);
        if (Pattern.Text[I] != '*')
          Literals.push_back(
              (Pattern.Text[I] == '1') != Negated ? Bit : Ctx.negate(Bit));
      }
      Alternatives.push_back(
          junction(Range, Negated ? Op::Or : Op::And, Literals));
    }
  return junction(Range, Negated ? Op::And : Op::Or, Alternatives);
}

Formula Evaluator::equality(const Expr &E) {
  Value A = evaluate(E[0]), B = evaluate(E[1]);
  bool Negated = E.Kind == ExprKind::NotEqual;
  if (B.Is == Type::Bus)
    std::swap(A, B);
  if (A.Is == Type::Formula || B.Is == Type::Formula)
    fail(E.Range, "formulas are compared with '<->'");
  if (A.Is != B.Is && (A.Is != Type::Bus || B.Is != Type::Enumerator))
    fail(E.Range,
         "cannot compare " + describe(A.Is) + " with " + describe(B.Is));
  if (A.Is != Type::Bus)
    return Ctx.constant((A == B) != Negated);

  const Bus &Left = Globals.bus(A);
  int64_t Width = B.Is == Type::Bus
                      ? Globals.bus(B).Width
                      : Globals.enumerator(B).Patterns[0].Text.size();
  if (Left.Width != Width)
    fail(E.Range, "cannot compare " + counted(Left.Width, "bit") + " with " +
                      counted(Width, "bit"));
  if (B.Is == Type::Enumerator)
    return holdsOneOf(Left, Globals.enumerator(B), E.Range, Negated);
  std::vector<Formula> Bits;
  for (int64_t I = 0; I != Width; ++I)
    Bits.push_back(
        make(E, Op::Iff,
             {Ctx.var(Left.First + I), Ctx.var(Globals.bus(B).First + I)}));
  Formula Same = make(E, Op::And, Bits);
  return Negated ? make(E, Op::Not, Same) : Same;
}

Formula Evaluator::junction(SourceRange Range, Op Kind,
                            ArrayRef<Formula> Operands) {
  if (Operands.size() >= 2)
    return Maker.make(Range, Kind, Operands);
  Formula Only = Ctx.make(Kind, Operands);
  return Maker.make(Range, Kind, {Only, Only}, Short);
}

Formula Evaluator::make(const Expr &E, Op Kind, ArrayRef<Formula> Operands,
                        unsigned Offset) {
  spend(8 * Budget::Step, E);
  return Maker.make(E.Range, Kind, Operands, Offset);
}

// F[a:b] f  =>  X[a] f || ... || X[b] f
// G[a:b] f  =>  X[a] f && ... && X[b] f
Formula Evaluator::overOffsets(const Expr &E) {
  int64_t Low = number(E[1]), High = number(*E.Operands.back());
  bool IsSome = E.Kind == ExprKind::Eventually;
  if (Low > High && IsSome)
    fail(E.Range, "F[" + Twine(Low) + ":" + Twine(High) +
                      "] has no offsets; logic makes it false, but SyFCo true");
  if (Low <= High && (Low < 0 || High > limits::LookAhead))
    fail(E.Range, "offset " + Twine(Low < 0 ? Low : High) +
                      " is not between 0 and " + Twine(limits::LookAhead));
  Formula Body = formula(E[0]);
  std::vector<Formula> Steps;
  for (int64_t Offset = Low; Offset <= High; ++Offset)
    Steps.push_back(make(E, Op::Next, Body, Offset));
  return make(E, IsSome ? Op::Or : Op::And, Steps, Window);
}

Formula Evaluator::connective(const Expr &E) {
  SmallVector<Formula, 2> Operands;
  forEachOperand(
      E, [&](const Expr &Operand) { Operands.push_back(formula(Operand)); });
  if (E.IsBig) {
    spend(8 * Budget::Step, E);
    return junction(E.Range, *connectiveOf(E.Kind), Operands);
  }
  return make(E, *connectiveOf(E.Kind), Operands,
              E.Kind == ExprKind::Next ? 1 : 0);
}

Value Evaluator::apply(const Expr &E) {
  switch (E.Kind) {
  case ExprKind::Number:
    return Value::of(E.Number);
  case ExprKind::Boolean:
    return Value::of(Ctx.constant(E.Number != 0));
  case ExprKind::Otherwise:
  case ExprKind::Matches:
    fail(E.Range, "this can only be a whole guard of a definition");
  case ExprKind::Name:
  case ExprKind::Call:
    return named(E);
  case ExprKind::Bit:
    return bit(E);
  case ExprKind::SizeOf:
    return Value::of(Globals.bus(expect(Type::Bus, E[0])).Width);
  case ExprKind::Size:
    return Value::of(set(E[0]).size());
  case ExprKind::Min:
  case ExprKind::Max:
    return Value::of(extremum(E));
  case ExprKind::Multiply:
  case ExprKind::Divide:
  case ExprKind::Modulo:
  case ExprKind::Add:
  case ExprKind::Subtract:
    return Value::of(arithmetic(E));
  case ExprKind::Set:
    return listedSet(E);
  case ExprKind::Progression:
    return progression(E);
  case ExprKind::Difference:
  case ExprKind::Intersection:
  case ExprKind::Union:
    return setAlgebra(E);
  case ExprKind::Equal:
  case ExprKind::NotEqual:
    return Value::of(equality(E));
  case ExprKind::Less:
  case ExprKind::LessEqual:
  case ExprKind::Greater:
  case ExprKind::GreaterEqual:
  case ExprKind::In:
    return Value::of(Ctx.constant(compare(E)));
  case ExprKind::Next:
  case ExprKind::Eventually:
  case ExprKind::Always:
    return Value::of(E.Operands.size() == 1 ? connective(E) : overOffsets(E));
  case ExprKind::Not:
  case ExprKind::And:
  case ExprKind::Or:
  case ExprKind::Implies:
  case ExprKind::Iff:
  case ExprKind::WeakUntil:
  case ExprKind::Until:
  case ExprKind::Release:
    return Value::of(connective(E));
  }
  llvm_unreachable("not an expression");
}

} // namespace unrealc::tlsf
