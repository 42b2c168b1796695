//===- Evaluator.cpp - Names, calls and binders ---------------------------===//

#include "Tlsf/Evaluator.h"

#include "Tlsf/Parser.h"
#include "unrealc/Support/Text.h"

#include "llvm/Support/SaveAndRestore.h"

using llvm::SaveAndRestore;

namespace unrealc::tlsf {

/// Each failure may search all names for a close one.
constexpr unsigned MaxFailures = 10;

StringRef describe(Type T) {
  switch (T) {
  case Type::Number:
    return "a number";
  case Type::Formula:
    return "a formula";
  case Type::Bus:
    return "a bus";
  case Type::Set:
    return "a set";
  case Type::Enumerator:
    return "a value of an enumeration";
  }
  llvm_unreachable("not a type");
}

void Evaluator::fail(SourceRange Range, const Twine &Message) {
  Diags.error(Range, Message);
  throw Abandoned();
}

/// Whether \p Word is like `GF`, `Xa` or `aUb`, with a and b among \p Names.
bool Evaluator::isRunTogether(StringRef Word, ArrayRef<std::string> Names) {
  auto IsOperand = [&](StringRef Text) {
    while (!Text.empty() && !llvm::is_contained(Names, Text)) {
      if (!StringRef("XFG").contains(Text[0]))
        return false;
      Text = Text.drop_front();
    }
    return true;
  };
  for (size_t I = 1; I < Word.size(); ++I)
    if (StringRef("UWR").contains(Word[I]) && IsOperand(Word.take_front(I)) &&
        IsOperand(Word.drop_front(I + 1)))
      return true;
  return IsOperand(Word);
}

void Evaluator::failUnknown(const Expr &E) {
  SourceRange Range = {E.Range.Begin,
                       E.Range.Begin + static_cast<uint32_t>(E.Name.size())};
  if (E.Kind == ExprKind::Call &&
      refusePastOperator(Diags, {E.Name, Range}, "YHO"))
    throw Abandoned();
  std::vector<std::string> Names = Globals.names();
  for (const Binding &Local : llvm::drop_begin(Locals, FrameStart))
    Names.push_back(Local.first.str());
  bool IsOperators = isRunTogether(E.Name, Names);
  fail(Range, "unknown name '" + E.Name + "'" +
                  (IsOperators ? "; put a blank between operators"
                               : didYouMean(E.Name, Names)));
}

void Evaluator::failType(const Expr &E, Type Wanted, Type Found) {
  fail(E.Range, "expected " + describe(Wanted) + ", found " + describe(Found));
}

void Evaluator::failTooDeep(const Expr &E) {
  std::string Message =
      "evaluation is nested more than " + std::to_string(MaxDepth) + " deep";
  if (Calls.empty())
    Work.stop(E.Range, Message);
  else
    Work.stop(Calls.back()->Range,
              Message + "; does '" + Calls.back()->Name + "' ever end?");
  throw Abandoned();
}

void Evaluator::spend(int64_t Amount, const Expr &E) {
  if (!Work.spend(Amount, E.Range))
    throw Abandoned();
}

std::optional<Value> Evaluator::evaluateAs(Type Wanted, const Expr &E) {
  if (Failures == MaxFailures || !Work.spend(Budget::Step, E.Range))
    return std::nullopt;
  try {
    return expect(Wanted, E);
  } catch (const Abandoned &) {
    if (!Calls.empty())
      Diags.note(Calls[0]->Range, "in this use of '" + Calls[0]->Name + "'");
    Calls.clear();
    Locals.clear();
    ++Failures;
    return std::nullopt;
  }
}

Value Evaluator::expect(Type Wanted, const Expr &E) {
  Value V = evaluate(E);
  if (V.Is != Wanted)
    failType(E, Wanted, V.Is);
  return V;
}

Value Evaluator::evaluate(const Expr &E) {
  SaveAndRestore<unsigned> Deeper(Depth, Depth + 1);
  if (Depth > MaxDepth)
    failTooDeep(E);
  spend(4 * Budget::Step, E);
  return apply(E);
}

Value Evaluator::named(const Expr &E) {
  spend(Budget::Arithmetic * (Locals.size() - FrameStart + E.Name.size()), E);
  bool IsCall = E.Kind == ExprKind::Call;
  for (size_t I = Locals.size(); !IsCall && I != FrameStart; --I)
    if (Locals[I - 1].first == E.Name)
      return Locals[I - 1].second;
  const Symbol *Global = Globals.find(E.Name);
  if (!Global)
    failUnknown(E);
  if (Global->Defined)
    return call(E, *Global->Defined);
  if (IsCall || Global->Enumerated)
    fail(E.Range, "'" + E.Name + "' is not a " +
                      (IsCall ? "function" : "value, but an enumeration"));
  return Global->Constant;
}

Value Evaluator::bit(const Expr &E) {
  Value Named = named(E);
  if (Named.Is != Type::Bus)
    fail(E.Range, "'" + E.Name + "' is not a bus, so it takes no index");
  const Bus &B = Globals.bus(Named);
  int64_t Index = number(E[0]);
  if (Index < B.Low || Index - B.Low >= B.Width)
    fail(E.Range,
         "index " + Twine(Index) + " is outside the bus '" + B.Name +
             "', which has " + counted(B.Width, "bit") +
             (B.Low == 0 ? "" : " from index " + std::to_string(B.Low)));
  return Value::of(Ctx.var(B.First + (Index - B.Low)));
}

Value Evaluator::call(const Expr &E, const Definition &Callee) {
  Values Arguments;
  if (E.Kind == ExprKind::Call)
    for (const Expr *Argument : E.Operands)
      Arguments.push_back(evaluate(*Argument));
  if (Arguments.size() != Callee.Formals.size())
    fail(E.Range, "'" + E.Name + "' takes " +
                      counted(Callee.Formals.size(), "argument") + ", not " +
                      Twine(Arguments.size()));
  spend(Budget::Record * (2 + Arguments.size()), E);
  auto Key = std::make_pair(&Callee, std::move(Arguments));
  if (auto Known = Results.find(Key); Known != Results.end())
    return Known->second;

  SaveAndRestore<size_t> Frame(FrameStart, Locals.size());
  for (auto [Formal, Argument] : llvm::zip(Callee.Formals, Key.second))
    Locals.emplace_back(Formal.Text, Argument);
  Calls.push_back(&E);
  Value Result = chooseCase(E, Callee);
  Calls.pop_back();
  Locals.resize(FrameStart);
  Results.emplace(std::move(Key), Result);
  return Result;
}

/// Of the values of overlapping guards, a reader expects the first and SyFCo
/// takes the least, where `true` is the least formula but for `false`.
bool Evaluator::isAlsoLeast(Value First, Value Later) {
  if (First.Is != Later.Is)
    return false;
  // A pattern could tell `!true` from the `false` that SyFCo takes.
  if (First.Is == Type::Formula && Later.Condition.isConstant() &&
      !First.Condition.isConstant())
    return false;
  if (First.Is == Type::Formula)
    return simplified(First.Condition) == simplified(Later.Condition) ||
           (First.Condition.is(Op::True) && !Later.Condition.is(Op::False));
  return First == Later || (First.Is == Type::Number && First < Later);
}

Value Evaluator::chooseCase(const Expr &Call, const Definition &Callee) {
  std::optional<Value> Result;
  const Expr *Chosen = nullptr;
  size_t Formals = Locals.size();
  spend(Budget::Step * Callee.Cases.size(), Call);
  for (bool Fallback : {false, true}) {
    for (auto [Guard, Body] : Callee.Cases) {
      Locals.resize(Formals);
      bool IsFallback = !Guard || Guard->Kind == ExprKind::Otherwise;
      if (IsFallback != Fallback || (!Fallback && !holds(*Guard)))
        continue;
      Value V = evaluate(*Body);
      if (!Result) {
        Result = V;
        Chosen = Guard;
      } else if (!isAlsoLeast(*Result, V)) {
        Diags.error(Guard->Range, "two guards of '" + Call.Name +
                                      "' hold and give different values");
        Diags.note(Chosen->Range, "the other guard is here");
        throw Abandoned();
      }
    }
    if (Result)
      return *Result;
  }
  fail(Callee.Name.Range, "no guard of '" + Call.Name + "' holds");
}

bool Evaluator::holds(const Expr &Guard) {
  if (Guard.Kind == ExprKind::Matches)
    return matches(formula(Guard[0]), Guard[1], Locals.size());
  Formula Condition = simplified(formula(Guard));
  if (!Condition.isConstant())
    fail(Guard.Range, "a guard cannot depend on signals or on time");
  return Condition.is(Op::True);
}

void Evaluator::forEachOperand(const Expr &E,
                               function_ref<void(const Expr &)> Visit) {
  if (E.IsBig)
    return bind(llvm::makeArrayRef(E.Operands).drop_front(),
                [&] { Visit(E[0]); });
  for (const Expr *Operand : E.Operands)
    Visit(*Operand);
}

static bool isBound(const Expr &E) {
  return E.Kind == ExprKind::Less || E.Kind == ExprKind::LessEqual;
}

void Evaluator::bind(ArrayRef<const Expr *> Binders,
                     function_ref<void()> Body) {
  if (Binders.empty())
    return Body();
  SaveAndRestore<unsigned> Deeper(Depth, Depth + 1);
  const Expr &Binder = *Binders[0];
  auto Try = [&](const Expr &Variable, Value V) {
    spend(2 * Budget::Step, Binder);
    Locals.emplace_back(Variable.Name, V);
    bind(Binders.drop_front(), Body);
    Locals.pop_back();
  };
  if (Binder.Kind == ExprKind::In && Binder[0].Kind == ExprKind::Name) {
    for (Value Element : set(Binder[1]))
      Try(Binder[0], Element);
    return;
  }
  if (!isBound(Binder) || !isBound(Binder[0]) ||
      Binder[0][1].Kind != ExprKind::Name)
    fail(Binder.Range, "expected a binder, such as 'i IN s' or '0 <= i < n'");
  int64_t Low = number(Binder[0][0]), High = number(Binder[1]);
  for (int64_t I = Low; I <= High; ++I) {
    if ((I != Low || Binder[0].Kind == ExprKind::LessEqual) &&
        (I != High || Binder.Kind == ExprKind::LessEqual))
      Try(Binder[0][1], Value::of(I));
    // High may be the greatest number.
    if (I == High)
      break;
  }
}

} // namespace unrealc::tlsf
