//===- Typing.cpp - The names and types in expressions --------------------===//

#include "Cle/Typing.h"

#include "unrealc/Support/Text.h"

namespace unrealc::cle {

static bool isOfRun(Type T) { return T == Type::Formula || T == Type::Term; }

static StringRef describe(Type T) {
  return T == Type::Integer     ? "an integer"
         : T == Type::Condition ? "a condition on integers"
                                : "a formula";
}

/// The names in a signal or a target.
static ArrayRef<Expr *> namesOf(Expr *const &E) {
  return E->Kind == ExprKind::Pair ? ArrayRef<Expr *>(E->Operands)
                                   : ArrayRef<Expr *>(E);
}

void Typing::within(Binder &B, function_ref<void()> Body) {
  Binders::Scope Inner(Locals);
  for (Binder::Variable &V : B.Variables) {
    check(*V.Low, Type::Integer);
    check(*V.High, Type::Integer);
    V.Slot = Locals.bind(V.Name);
    if (V.Filter)
      check(*V.Filter, Type::Condition);
    Locals.descend();
  }
  Body();
}

void Typing::list(std::vector<Item> &Items) {
  controlled(Items, [&](Item &I) {
    for (Expr *Name : namesOf(I.Signal)) {
      indexRanges(*Name);
      if (Name->Type)
        valueType(*Name->Type);
    }
  });
}

void Typing::valueType(Expr &E) {
  if (E.Kind == ExprKind::Interval)
    return operands(E, Type::Integer);
  bool IsName = E.Kind == ExprKind::Name && E.Operands.empty();
  auto Found = Global.Types.find(E.Name);
  if (IsName && Found != Global.Types.end()) {
    E.Kind = ExprKind::NamedType;
    E.Value = Found->second;
    return;
  }
  std::string Hint = IsName ? suggest(E.Name, Global.Types) : "";
  if (Hint.empty())
    Hint = "; write 'bool', 'message', a range such as 0..3, or the name of "
           "a 'type'";
  Diags.error(E.Range, (IsName ? "unknown type '" + E.Name.str() + "'"
                               : "expected a type") +
                           Hint);
}

bool Typing::isInteger(StringRef Name) const {
  return Locals.slots().count(Name) || Global.Parameters.count(Name);
}

/// Resolves the Name \p E if it is a signal, a `var` or a `let`.
bool Typing::becomesSignal(Expr &E) {
  auto Family = Global.Families.find(E.Name);
  if (Own && Own->count(E.Name))
    E.Value = OwnName;
  else if (Family != Global.Families.end())
    E.Value = Family->second;
  else if (Own && Variables.count(E.Name) && !isInteger(E.Name) &&
           !Global.Macros.count(E.Name) && !Global.Enumerators.count(E.Name))
    E.Value = OtherVariable;
  else
    return false;
  E.Kind = ExprKind::Signal;
  return true;
}

/// Turns `received(x)` into a signal. A macro of that name takes integers.
bool Typing::becomesReceived(Expr &E) {
  if (!Own || E.Kind != ExprKind::Call || E.Name != "received")
    return false;
  bool HasSignal = E.Operands.size() == 1 && E[0].Kind == ExprKind::Name &&
                   Global.Families.count(E[0].Name);
  if (Global.Macros.count(E.Name) && (!HasSignal || isInteger(E[0].Name)))
    return false;
  if (!HasSignal) {
    Diags.error(E.Range, "'received' takes one signal");
    return true;
  }
  const Expr &Signal = E[0];
  E.Kind = ExprKind::Signal;
  E.Value = ReceivedSignal;
  E.Name = Signal.Name;
  E.Operands = Signal.Operands;
  operands(E, Type::Integer);
  return true;
}

/// An item of `count(LIST)`, where a signal may have ranges for indices.
void Typing::countedItem(Expr &E) {
  if (E.Kind != ExprKind::Name || !becomesSignal(E))
    return check(E, Type::Formula);
  indexRanges(E);
}

/// The indices of \p Name, which may be ranges.
void Typing::indexRanges(Expr &Name) {
  Locals.reach(Name.Operands.size(), Name.Range);
  for (Expr *Index : Name.Operands)
    integerOrInterval(*Index);
}

void Typing::count(Expr &E) {
  if (E.Bound)
    return operands(E, Type::Formula);
  controlled(M.CountedLists[E.Value], [&](Item &I) { countedItem(*I.Signal); });
}

/// Turns a call of `min` or `max`, unless that is a macro, into the operator.
bool Typing::becomesExtremum(Expr &E) {
  if ((E.Name != "min" && E.Name != "max") || Global.Macros.count(E.Name))
    return false;
  E.Kind = E.Name == "min" ? ExprKind::Min : ExprKind::Max;
  if (E.Operands.empty())
    Diags.error(E.Range, "'" + E.Name + "' needs at least one argument");
  return true;
}

/// Of `faulty` or `correct`.
void Typing::target(Expr &Atom) {
  for (Expr *Name : namesOf(Atom.Operands[0]))
    label(*Name);
}

/// Turns a call of `correct`, which is no macro of the file, into the atom.
void Typing::correct(Expr &E) {
  if (M.Conclusion)
    return Diags.error(E.Range, "unknown macro 'correct'; the built-in one "
                                "belongs to the system form");
  if (E.Operands.size() == 1 && E[0].Kind == ExprKind::Implies)
    E.Operands[0]->Kind = ExprKind::Pair;
  if (E.Operands.size() != 1 ||
      !llvm::all_of(namesOf(E.Operands[0]), [](const Expr *Name) {
        return Name->Kind == ExprKind::Name;
      }))
    return Diags.error(E.Range, "'correct' takes one target: a process, a "
                                "written signal or a pair 'A -> B'");
  E.Kind = ExprKind::Correct;
  target(E);
}

void Typing::label(Expr &Name) {
  for (Expr *Index : Name.Operands)
    if (Index->Kind == ExprKind::Interval)
      Diags.error(
          Index->Range,
          "expected one index, found a range; use 'for', 'all' or 'any'");
    else
      check(*Index, Type::Integer);
}

void Typing::macro(unsigned Index) {
  if (!Started.insert(Index).second)
    return;
  MacroDecl &Decl = M.Macros[Index];
  Heights[Index] = Locals.inMacro(Decl, [&] { check(*Decl.Body, Type::Term); });
}

void Typing::call(Expr &E, unsigned Index) {
  const MacroDecl &Decl = M.Macros[Index];
  if (E.Kind == ExprKind::Name && !E.Operands.empty())
    return Diags.error(E.Range, "macro '" + E.Name +
                                    "' takes its arguments in parentheses");
  if (E.Operands.size() != Decl.Formals.size()) {
    Diags.error(E.Range, "macro '" + E.Name + "' takes " +
                             counted(Decl.Formals.size(), "argument") +
                             ", not " + Twine(E.Operands.size()));
    return Diags.note(Decl.Name.Range, "it is defined here");
  }
  E.Kind = ExprKind::Call;
  E.Value = Index;
  macro(Index);
  if (!Heights[Index])
    return Diags.error(E.Range,
                       "macro '" + E.Name + "' is defined in terms of itself");
  Locals.reach(*Heights[Index], E.Range);
}

void Typing::enumerator(Expr &E) {
  auto Found = Global.Enumerators.find(E.Name);
  if (!E.Operands.empty())
    return Diags.error(E.Range, "enumerator '" + E.Name + "' takes no index");
  E.Kind = ExprKind::Enumerator;
  E.Value = Global.Codes[Found - Global.Enumerators.begin()];
  E.Operands.push_back(M.create(ExprKind::NamedType, E.Range, Found->second));
}

void Typing::formulaName(Expr &E, Type Wanted) {
  if (E.Kind == ExprKind::Call && E.Name == "correct" &&
      !Global.Macros.count(E.Name))
    return correct(E);
  if (becomesReceived(E))
    return;
  operands(E, Type::Integer);
  if (E.Kind == ExprKind::Name && becomesSignal(E))
    return;
  if (auto Macro = Global.Macros.find(E.Name); Macro != Global.Macros.end())
    return call(E, Macro->second);
  if (E.Kind == ExprKind::Call)
    return Diags.error(E.Range, "unknown macro '" + E.Name + "'" +
                                    suggest(E.Name, Global.Macros));
  if (isInteger(E.Name)) {
    if (Wanted == Type::Term && E.Operands.empty())
      return integerName(E);
    Diags.error(E.Range, "'" + E.Name + "' is an integer, not a signal" +
                             (E.Operands.empty() ? "; compare it, as in '(" +
                                                       E.Name.str() + " = 1)'"
                                                 : ""));
  } else if (Global.Enumerators.count(E.Name)) {
    enumerator(E);
  } else {
    std::string Hint = suggest(E.Name, Global.Families, Global.Macros);
    if (Hint.empty() && Wanted == Type::Term)
      Hint = suggest(E.Name, Global.Enumerators, Global.Parameters);
    if (Hint.empty() && Own)
      Hint = suggest(E.Name, *Own);
    if (Hint.empty())
      Hint = Own ? "; declare it with 'var' or 'let'"
                 : "; declare it with 'input' if the environment chooses it";
    Diags.error(E.Range, "unknown signal '" + E.Name + "'" + Hint);
  }
}

void Typing::integerName(Expr &E) {
  if (!E.Operands.empty())
    return Diags.error(E.Range, "expected an integer, found a signal");
  if (auto Local = Locals.slots().find(E.Name); Local != Locals.slots().end()) {
    E.Kind = ExprKind::Local;
    E.Value = Local->second;
  } else if (auto Found = Global.Parameters.find(E.Name);
             Found != Global.Parameters.end()) {
    E.Kind = ExprKind::Parameter;
    E.Value = Found->second;
  } else if (Global.Families.count(E.Name) || Global.Macros.count(E.Name)) {
    Diags.error(E.Range,
                "expected an integer, but '" + E.Name + "' is a " +
                    (Global.Macros.count(E.Name) ? "macro" : "signal"));
  } else {
    Diags.error(E.Range,
                "unknown parameter or index '" + E.Name + "'" +
                    suggest(E.Name, Locals.slots(), Global.Parameters));
  }
}

/// Under the binder of \p E, if it has one.
void Typing::operands(Expr &E, Type Wanted) {
  if (E.Bound)
    return within(*E.Bound, [&] { check(*E.Operands[0], Wanted); });
  for (Expr *Operand : E.Operands)
    check(*Operand, Wanted);
}

void Typing::integerOrInterval(Expr &E) {
  if (E.Kind == ExprKind::Interval)
    return operands(E, Type::Integer);
  check(E, Type::Integer);
}

void Typing::temporal(Expr &E, Type Wanted) {
  if (E.Operands.size() == 2) {
    Expr &Offsets = *E.Operands[1];
    bool IsNext = E.Kind == ExprKind::Next;
    if (IsNext == (Offsets.Kind == ExprKind::Interval))
      Diags.error(
          Offsets.Range,
          IsNext ? "'X' takes one offset; for a range, write F[a..b] or G[a..b]"
                 : "'F' and 'G' take a range of offsets, as in F[0..3]");
    integerOrInterval(Offsets);
  }
  check(*E.Operands[0], E.Kind == ExprKind::Next ? Wanted : Type::Formula);
}

/// Among terms, a chain `a ? b : c ? d : ...` adds no depth.
void Typing::choice(Expr &E, Type Logical, Type Wanted) {
  Expr *Rest = &E;
  do {
    check(*Rest->Operands[0], Logical);
    check(*Rest->Operands[1], Wanted);
    Rest = Rest->Operands[2];
  } while (isOfRun(Wanted) && Rest->Kind == ExprKind::Choose);
  check(*Rest, Wanted);
}

bool Typing::expect(const Expr &E, Type Wanted, Type Found) {
  bool Fits = Wanted == Found || Wanted == Type::Term;
  if (!Fits)
    Diags.error(E.Range, "expected " + describe(Wanted) + ", found " +
                             describe(Found) +
                             (Wanted == Type::Formula
                                  ? "; a number is no bool, so compare it, "
                                    "in parentheses after a prefix operator"
                                  : ""));
  return Fits;
}

void Typing::check(Expr &E, Type Wanted) {
  if (!Locals.reach(1, E.Range))
    return;
  Binders::Scope Inner(Locals);
  Locals.descend();
  Type Logical = isOfRun(Wanted) ? Type::Formula : Type::Condition;
  Type Numeric = isOfRun(Wanted) ? Type::Term : Type::Integer;
  auto Signature = [&](Type Result, Type Operands) {
    if (expect(E, Wanted, Result))
      operands(E, Operands);
  };
  switch (E.Kind) {
  case ExprKind::Name:
    if (isOfRun(Wanted))
      return formulaName(E, Wanted);
    if (Wanted == Type::Integer)
      return integerName(E);
    return Diags.error(E.Range,
                       "expected a condition on integers, such as 'i != 0'");
  case ExprKind::Call:
    if (!becomesExtremum(E)) {
      if (expect(E, Wanted, Type::Formula))
        formulaName(E, Wanted);
      return;
    }
    [[fallthrough]];
  case ExprKind::Min:
  case ExprKind::Max:
    return Signature(Type::Integer, Numeric);
  case ExprKind::Count:
    if (Wanted == Type::Integer)
      return Diags.error(E.Range, "expected an integer of parameters and "
                                  "indices, but 'count' is a term");
    if (expect(E, Wanted, Type::Integer))
      count(E);
    return;
  case ExprKind::Choose:
    return choice(E, Logical, Wanted);
  case ExprKind::Faulty:
    if (expect(E, Wanted, Type::Formula))
      target(E);
    return;
  case ExprKind::Signal:
  case ExprKind::Pair:
  case ExprKind::Correct:
  case ExprKind::Parameter:
  case ExprKind::Local:
  case ExprKind::NamedType:
  case ExprKind::Enumerator:
    llvm_unreachable("resolved twice");
  case ExprKind::Interval:
    return Diags.error(E.Range, "a range of signals belongs in a list; in a "
                                "formula, use 'all' or 'any'");
  case ExprKind::Number:
  case ExprKind::Negate:
  case ExprKind::Add:
  case ExprKind::Subtract:
  case ExprKind::Multiply:
  case ExprKind::Divide:
  case ExprKind::Modulo:
    return Signature(Type::Integer, Numeric);
  case ExprKind::Less:
  case ExprKind::LessEqual:
  case ExprKind::Greater:
  case ExprKind::GreaterEqual:
  case ExprKind::Equal:
  case ExprKind::NotEqual:
    return Signature(Logical, Numeric);
  case ExprKind::Boolean:
  case ExprKind::Not:
  case ExprKind::And:
  case ExprKind::Or:
    return Signature(Logical, Logical);
  case ExprKind::Implies:
  case ExprKind::Iff:
  case ExprKind::Until:
  case ExprKind::WeakUntil:
  case ExprKind::Release:
    return Signature(Type::Formula, Type::Formula);
  case ExprKind::Next:
  case ExprKind::Eventually:
  case ExprKind::Always:
    if (expect(E, Wanted, Type::Formula))
      temporal(E, Wanted);
    return;
  case ExprKind::All:
  case ExprKind::Any:
    return within(*E.Bound, [&] {
      if (expect(E, Wanted, Type::Formula))
        check(*E.Operands[0], Type::Formula);
    });
  }
}

} // namespace unrealc::cle
