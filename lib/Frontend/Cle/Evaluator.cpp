//===- Evaluator.cpp - Integers, conditions and binders -------------------===//

#include "Cle/Evaluator.h"

#include "llvm/Support/MathExtras.h"

namespace unrealc::cle {

Evaluator::Evaluator(Diagnostics &Diags, Budget &Work, const Module &M)
    : Diags(Diags), Work(Work), Slots(M.FrameSize) {
  for (const ParameterDecl &Decl : M.Parameters) {
    int64_t Value = 0;
    Parameters.push_back(evaluate(*Decl.Value, Value) ? std::optional(Value)
                                                      : std::nullopt);
  }
}

bool Evaluator::fail(const Expr &E, const Twine &Message) {
  if (isFirstErrorAt(E))
    Diags.error(E.Range, Message);
  return false;
}

void Evaluator::reportClash(const Expr &E, const Twine &Message,
                            SourceRange Other, const Twine &Note) {
  if (!isFirstErrorAt(E))
    return;
  Diags.error(E.Range, Message);
  Diags.note(Other, Note);
}

bool Evaluator::apply(const Expr &E, int64_t Left, int64_t Right,
                      int64_t &Result) {
  auto Exact = [&](int64_t Value) {
    Result = Value;
    return true;
  };
  auto Checked = [&](bool Overflows) {
    return !Overflows ||
           fail(E, "integer overflow: the result does not fit in 64 bits");
  };
  switch (E.Kind) {
  case ExprKind::Add:
    return Checked(llvm::AddOverflow(Left, Right, Result));
  case ExprKind::Negate:
  case ExprKind::Subtract:
    return Checked(llvm::SubOverflow(Left, Right, Result));
  case ExprKind::Multiply:
    return Checked(llvm::MulOverflow(Left, Right, Result));
  case ExprKind::Divide:
  case ExprKind::Modulo:
    if (Right == 0)
      return fail(E, "division by zero");
    return Checked(Left == INT64_MIN && Right == -1) &&
           Exact(E.Kind == ExprKind::Divide ? Left / Right : Left % Right);
  case ExprKind::Not:
  case ExprKind::Equal:
    return Exact(Left == Right);
  case ExprKind::NotEqual:
    return Exact(Left != Right);
  case ExprKind::Less:
    return Exact(Left < Right);
  case ExprKind::LessEqual:
    return Exact(Left <= Right);
  case ExprKind::Greater:
    return Exact(Left > Right);
  case ExprKind::GreaterEqual:
    return Exact(Left >= Right);
  default:
    llvm_unreachable("not an operator on integers");
  }
}

/// Stops at the operand that decides, so that `i != 0 & n % i = 0` is safe.
bool Evaluator::junction(const Expr &E, int64_t &Result) {
  for (const Expr *Operand : E.Operands) {
    if (!evaluate(*Operand, Result))
      return false;
    if ((Result != 0) == (E.Kind == ExprKind::Or))
      break;
  }
  return true;
}

bool Evaluator::extremum(const Expr &E, int64_t &Result) {
  bool Known = true;
  std::optional<int64_t> Best;
  forEachOperand(E, [&](const Expr &Operand) {
    int64_t Value = 0;
    Known &= evaluate(Operand, Value);
    if (!Best || (Value < *Best) == (E.Kind == ExprKind::Min))
      Best = Value;
  });
  Result = Best.value_or(0);
  return Known && Best;
}

void Evaluator::forEachOperand(const Expr &E,
                               function_ref<void(const Expr &)> Body) {
  if (!E.Bound) {
    for (const Expr *Operand : E.Operands)
      Body(*Operand);
    return;
  }
  bool IsEmpty = true;
  forEach(*E.Bound, [&] {
    IsEmpty = false;
    Body(E[0]);
  });
  if (IsEmpty)
    fail(
        E,
        Twine(E.Kind == ExprKind::Min ? "'min'" : "'max'") +
            " over an empty range has no value; guard it with 'if' or 'where'");
}

bool Evaluator::compute(const Expr &E, int64_t &Result) {
  if (!Work.spend(Budget::Arithmetic, E.Range))
    return false;
  if (E.Kind == ExprKind::Number || E.Kind == ExprKind::Boolean) {
    Result = E.Value;
    return true;
  }
  if (E.Kind == ExprKind::Parameter) {
    Result = Parameters[E.Value].value_or(0);
    return Parameters[E.Value].has_value();
  }
  if (E.Kind == ExprKind::And || E.Kind == ExprKind::Or)
    return junction(E, Result);
  if (E.Kind == ExprKind::Min || E.Kind == ExprKind::Max)
    return extremum(E, Result);
  if (E.Kind == ExprKind::Choose)
    return evaluate(E[0], Result) && evaluate(E[Result != 0 ? 1 : 2], Result);
  // -x is 0 - x, and !x is 0 = x.
  int64_t Left = 0, Right = 0;
  return (E.Operands.size() == 1 || evaluate(E[0], Left)) &&
         evaluate(*E.Operands.back(), Right) && apply(E, Left, Right, Result);
}

bool Evaluator::bounds(const Expr &E, int64_t &Low, int64_t &High) {
  bool IsInterval = E.Kind == ExprKind::Interval;
  return evaluate(IsInterval ? E[0] : E, Low) &&
         evaluate(IsInterval ? E[1] : E, High);
}

bool Evaluator::operands(const Expr &E, Indices &Result) {
  if (!Work.spend(Budget::Arithmetic * E.Operands.size(), E.Range))
    return false;
  for (const Expr *Operand : E.Operands) {
    int64_t Value = 0;
    if (!evaluate(*Operand, Value))
      return false;
    Result.push_back(Value);
  }
  return true;
}

template <typename Fn>
void Evaluator::count(int64_t Low, int64_t High, SourceRange Range, Fn Body) {
  for (int64_t Value = Low; Value <= High && Work.spend(Budget::Step, Range);
       ++Value) {
    Body(Value);
    if (Value == INT64_MAX)
      break;
  }
}

void Evaluator::iterate(ArrayRef<Binder::Variable> Variables,
                        function_ref<void()> Body) {
  if (Variables.empty())
    return Body();
  const Binder::Variable &V = Variables.front();
  int64_t Low = 0, High = 0;
  if (!evaluate(*V.Low, Low) || !evaluate(*V.High, High))
    return;
  count(Low, High, {V.Name.Range.Begin, V.High->Range.End}, [&](int64_t Value) {
    Slots[Base + V.Slot] = Value;
    int64_t Holds = 0;
    if (!V.Filter || (evaluate(*V.Filter, Holds) && Holds != 0))
      iterate(Variables.drop_front(), Body);
  });
}

void Evaluator::iterateIndices(const Expr &Signal, Indices &Chosen,
                               function_ref<void()> Body) {
  if (Chosen.size() == Signal.Operands.size())
    return Body();
  int64_t Low = 0, High = 0;
  if (!bounds(Signal[Chosen.size()], Low, High))
    return;
  count(Low, High, Signal.Range, [&](int64_t Value) {
    Chosen.push_back(Value);
    iterateIndices(Signal, Chosen, Body);
    Chosen.pop_back();
  });
}

template <typename Node>
void Evaluator::walk(ArrayRef<Node> Nodes,
                     function_ref<bool(const Node &)> Wanted,
                     function_ref<void(const Node &)> Body) {
  for (const Node &N : Nodes) {
    if (!Work.spend(Budget::Step, N.Range))
      return;
    if (!N.IsGroup && Wanted && !Wanted(N))
      continue;
    forEach(N.Loop, [&] {
      if (!N.IsGroup)
        return Body(N);
      if (int64_t Holds = 1; !N.If || evaluate(*N.If, Holds))
        walk<Node>(Holds != 0 ? N.Then : N.Else, Wanted, Body);
    });
  }
}

void Evaluator::forEachItem(ArrayRef<Item> Items,
                            function_ref<void(const Expr &)> Body) {
  walk<Item>(Items, nullptr, [&](const Item &I) { Body(*I.Signal); });
}

void Evaluator::forEachIndex(const Expr &Name,
                             function_ref<void(ArrayRef<int64_t>)> Body) {
  Indices Chosen;
  iterateIndices(Name, Chosen, [&] { Body(Chosen); });
}

void Evaluator::forEachSignal(
    ArrayRef<Item> Items,
    function_ref<void(const Expr &, ArrayRef<int64_t>)> Body) {
  forEachItem(Items, [&](const Expr &Name) {
    forEachIndex(Name, [&](ArrayRef<int64_t> Index) { Body(Name, Index); });
  });
}

void Evaluator::forEachStatement(ArrayRef<Statement> Statements,
                                 function_ref<void(const Statement &)> Body) {
  walk<Statement>(Statements, nullptr, Body);
}

void Evaluator::forEachStatement(ArrayRef<Statement> Statements,
                                 ArrayRef<Statement::Kind> Kinds,
                                 function_ref<void(const Statement &)> Body) {
  walk<Statement>(
      Statements,
      [&](const Statement &S) { return llvm::is_contained(Kinds, S.Is); },
      Body);
}

void Evaluator::enter(const MacroDecl &Macro, ArrayRef<int64_t> Arguments,
                      function_ref<void()> Body) {
  if (!Work.spend(Budget::Arithmetic * Macro.FrameSize, Macro.Name.Range))
    return;
  size_t Caller = std::exchange(Base, Slots.size());
  llvm::append_range(Slots, Arguments);
  Slots.resize(Base + Macro.FrameSize);
  Body();
  Slots.resize(std::exchange(Base, Caller));
}

} // namespace unrealc::cle
