//===- Resolver.cpp - Names and types of a .cle file ----------------------===//

#include "Cle/Resolver.h"

#include "Cle/Names.h"
#include "unrealc/Support/Limits.h"
#include "unrealc/Support/Text.h"

#include "llvm/Support/SaveAndRestore.h"

namespace unrealc::cle {
namespace {

/// Integers and conditions are known at compile time. A Term is any value of a
/// run, a formula too; only expansion knows the types of signals.
enum class Type : uint8_t { Integer, Condition, Formula, Term };

bool isOfRun(Type T) { return T == Type::Formula || T == Type::Term; }

StringRef describe(Type T) {
  return T == Type::Integer     ? "an integer"
         : T == Type::Condition ? "a condition on integers"
                                : "a formula";
}

class Resolver {
public:
  Resolver(Diagnostics &Diags, Module &M)
      : Diags(Diags), M(M), Global(Diags, M), States(M.Macros.size()) {}

  void run(ArrayRef<Parameter> Overrides) {
    for (unsigned Index = 0; Index != M.Parameters.size(); ++Index) {
      check(*M.Parameters[Index].Value, Type::Integer);
      Global.declareParameter(Index);
    }
    for (const Parameter &Override : Overrides)
      Global.applyOverride(Override);
    Global.declareSignalsAndMacros();
    Global.declareTypes();
    for (unsigned Index = 0; Index != M.Macros.size(); ++Index)
      macro(Index);
    addBodyNames(M.Statements, Statement::Kind::Var, Variables);
    statements(M.Statements);
    if (M.Conclusion)
      check(*M.Conclusion, Type::Formula);
    M.FrameSize = Current.Size;
  }

private:
  /// The integer variables of a macro, or of all that is outside macros.
  struct Frame {
    NameTable Slots;
    /// By slot: its name, and the outer slot that it hides, if any.
    std::vector<std::pair<StringRef, std::optional<unsigned>>> Live;
    unsigned Size = 0;
  };

  struct MacroState {
    bool Started = false;
    bool Done = false;
    unsigned Height = 0;
  };

  /// \p Name may hide an outer index, but none from slot \p Siblings on.
  unsigned bind(const Identifier &Name, unsigned Siblings) {
    unsigned Slot = Current.Live.size();
    std::optional<unsigned> Hidden;
    if (auto [Entry, IsNew] = Current.Slots.insert({Name.Text, Slot}); !IsNew)
      Hidden = std::exchange(Entry->second, Slot);
    if (Hidden && *Hidden >= Siblings)
      Diags.error(Name.Range, "index '" + Name.Text + "' is bound twice");
    Current.Live.emplace_back(Name.Text, Hidden);
    Current.Size = std::max(Current.Size, Slot + 1);
    return Slot;
  }

  void unbind() {
    if (auto [Name, Hidden] = Current.Live.back(); Hidden)
      Current.Slots[Name] = *Hidden;
    else
      Current.Slots.pop_back();
    Current.Live.pop_back();
  }

  /// Records that expansion goes \p Levels below the current depth.
  bool reach(unsigned Levels, SourceRange Range) {
    Deepest = std::max(Deepest, Depth + Levels);
    if (Depth + Levels > limits::Nesting && !std::exchange(TooDeep, true))
      Diags.giveUp(Range,
                   "operators, binders and macros are nested more than " +
                       Twine(limits::Nesting) + " deep");
    return !TooDeep && !Diags.isSaturated();
  }

  void within(Binder &B, function_ref<void()> Body) {
    llvm::SaveAndRestore<unsigned> Outer(Depth);
    size_t Visible = Current.Live.size();
    for (Binder::Variable &V : B.Variables) {
      check(*V.Low, Type::Integer);
      check(*V.High, Type::Integer);
      V.Slot = bind(V.Name, Visible);
      if (V.Filter)
        check(*V.Filter, Type::Condition);
      ++Depth;
    }
    Body();
    while (Current.Live.size() != Visible)
      unbind();
  }

  /// Calls \p Leaf for all of \p Nodes but groups, in both arms of each `if`.
  template <typename Node, typename Fn>
  void controlled(std::vector<Node> &Nodes, const Fn &Leaf) {
    for (Node &N : Nodes)
      within(N.Loop, [&] {
        if (!N.IsGroup)
          return Leaf(N);
        if (N.If)
          check(*N.If, Type::Condition);
        if (!reach(1, N.Range))
          return;
        ++Depth;
        controlled(N.Then, Leaf);
        controlled(N.Else, Leaf);
      });
  }

  /// The names in a signal or a target.
  static ArrayRef<Expr *> namesOf(Expr *const &E) {
    return E->Kind == ExprKind::Pair ? ArrayRef<Expr *>(E->Operands)
                                     : ArrayRef<Expr *>(E);
  }

  void list(std::vector<Item> &Items) {
    controlled(Items, [&](Item &I) {
      for (Expr *Name : namesOf(I.Signal)) {
        reach(Name->Operands.size(), Name->Range);
        for (Expr *Index : Name->Operands)
          integerOrInterval(*Index);
        if (Name->Type)
          valueType(*Name->Type);
      }
    });
  }

  void valueType(Expr &E) {
    if (E.Kind == ExprKind::Interval)
      return operands(E, Type::Integer);
    bool IsName = E.Kind == ExprKind::Name && E.Operands.empty();
    auto Found = Global.Types.find(E.Name);
    if (IsName && Found != Global.Types.end()) {
      E.Kind = ExprKind::NamedType;
      E.Value = Found->second;
      return;
    }
    std::string Hint = IsName ? suggest(E.Name, Global.Types, {}) : "";
    if (Hint.empty())
      Hint = "; write 'bool', 'message', a range such as 0..3, or the name of "
             "a 'type'";
    Diags.error(E.Range, (IsName ? "unknown type '" + E.Name.str() + "'"
                                 : "expected a type") +
                             Hint);
  }

  bool isInteger(StringRef Name) const {
    return Current.Slots.count(Name) || Global.Parameters.count(Name);
  }

  /// Resolves the Name \p E if it is a signal, a `var` or a `let`.
  bool becomesSignal(Expr &E) {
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
  bool becomesReceived(Expr &E) {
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
  void countedItem(Expr &E) {
    if (E.Kind != ExprKind::Name || !becomesSignal(E))
      return check(E, Type::Formula);
    reach(E.Operands.size(), E.Range);
    for (Expr *Index : E.Operands)
      integerOrInterval(*Index);
  }

  void count(Expr &E) {
    if (E.Bound)
      return within(*E.Bound, [&] { operands(E, Type::Formula); });
    controlled(M.CountedLists[E.Value],
               [&](Item &I) { countedItem(*I.Signal); });
  }

  /// Turns a call of `min` or `max`, unless that is a macro, into the operator.
  bool becomesExtremum(Expr &E) {
    if ((E.Name != "min" && E.Name != "max") || Global.Macros.count(E.Name))
      return false;
    E.Kind = E.Name == "min" ? ExprKind::Min : ExprKind::Max;
    if (E.Operands.empty())
      Diags.error(E.Range, "'" + E.Name + "' needs at least one argument");
    return true;
  }

  void extremum(Expr &E, Type Wanted) {
    if (!E.Bound)
      return operands(E, Wanted);
    within(*E.Bound, [&] { operands(E, Wanted); });
  }

  /// Of `faulty` or `correct`.
  void target(Expr &Atom) {
    for (Expr *Name : namesOf(Atom.Operands[0]))
      label(*Name);
  }

  /// Turns a call of `correct`, which is no macro of the file, into the atom.
  void correct(Expr &E) {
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

  void label(Expr &Name) {
    for (Expr *Index : Name.Operands)
      if (Index->Kind == ExprKind::Interval)
        Diags.error(
            Index->Range,
            "expected one index, found a range; use 'for', 'all' or 'any'");
      else
        check(*Index, Type::Integer);
  }

  void statements(std::vector<Statement> &Statements) {
    controlled(Statements, [&](Statement &S) {
      list(S.Reads);
      list(S.Writes);
      list(S.Targets);
      if (S.Label)
        label(*S.Label);
      if (S.Condition)
        check(*S.Condition, Type::Formula);
      if (S.AtMost)
        check(*S.AtMost, Type::Integer);
      if (S.Steps)
        check(*S.Steps, Type::Integer);
      if (S.Value) {
        S.Label->Value = Own->count(S.Label->Name) ? OwnName : 0;
        check(*S.Value, Type::Term);
      }
      if (S.Is == Statement::Kind::Implement)
        body(S.Body);
      else
        statements(S.Body);
    });
  }

  void body(std::vector<Statement> &Statements) {
    NameTable Declared;
    addBodyNames(Statements, Statement::Kind::Var, Declared);
    addBodyNames(Statements, Statement::Kind::Let, Declared);
    llvm::SaveAndRestore<const NameTable *> Outer(Own, &Declared);
    statements(Statements);
  }

  void macro(unsigned Index) {
    if (std::exchange(States[Index].Started, true))
      return;
    MacroDecl &Decl = M.Macros[Index];
    Frame Caller = std::exchange(Current, {});
    llvm::SaveAndRestore<unsigned> Outer(Deepest, Depth);
    for (const Identifier &Formal : Decl.Formals)
      bind(Formal, 0);
    check(*Decl.Body, Type::Term);
    States[Index] = {true, true, Deepest - Depth};
    Decl.FrameSize = std::exchange(Current, std::move(Caller)).Size;
  }

  void call(Expr &E, unsigned Index) {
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
    if (!States[Index].Done)
      return Diags.error(E.Range, "macro '" + E.Name +
                                      "' is defined in terms of itself");
    reach(States[Index].Height, E.Range);
  }

  void enumerator(Expr &E) {
    auto Found = Global.Enumerators.find(E.Name);
    if (!E.Operands.empty())
      return Diags.error(E.Range, "enumerator '" + E.Name + "' takes no index");
    E.Kind = ExprKind::Enumerator;
    E.Value = Global.Codes[Found - Global.Enumerators.begin()];
    E.Operands.push_back(M.create(ExprKind::NamedType, E.Range, Found->second));
  }

  void formulaName(Expr &E, Type Wanted) {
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
                                      suggest(E.Name, Global.Macros, {}));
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
        Hint = suggest(E.Name, *Own, {});
      if (Hint.empty())
        Hint = Own ? "; declare it with 'var' or 'let'"
                   : "; declare it with 'input' if the environment chooses it";
      Diags.error(E.Range, "unknown signal '" + E.Name + "'" + Hint);
    }
  }

  void integerName(Expr &E) {
    if (!E.Operands.empty())
      return Diags.error(E.Range, "expected an integer, found a signal");
    if (auto Local = Current.Slots.find(E.Name); Local != Current.Slots.end()) {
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
                      suggest(E.Name, Current.Slots, Global.Parameters));
    }
  }

  void operands(Expr &E, Type Wanted) {
    for (Expr *Operand : E.Operands)
      check(*Operand, Wanted);
  }

  void integerOrInterval(Expr &E) {
    if (E.Kind == ExprKind::Interval)
      return operands(E, Type::Integer);
    check(E, Type::Integer);
  }

  void temporal(Expr &E, Type Wanted) {
    if (E.Operands.size() == 2) {
      Expr &Offsets = *E.Operands[1];
      bool IsNext = E.Kind == ExprKind::Next;
      if (IsNext == (Offsets.Kind == ExprKind::Interval))
        Diags.error(
            Offsets.Range,
            IsNext
                ? "'X' takes one offset; for a range, write F[a..b] or G[a..b]"
                : "'F' and 'G' take a range of offsets, as in F[0..3]");
      integerOrInterval(Offsets);
    }
    check(*E.Operands[0], E.Kind == ExprKind::Next ? Wanted : Type::Formula);
  }

  /// Among terms, a chain `a ? b : c ? d : ...` adds no depth.
  void choice(Expr &E, Type Logical, Type Wanted) {
    Expr *Rest = &E;
    do {
      check(*Rest->Operands[0], Logical);
      check(*Rest->Operands[1], Wanted);
      Rest = Rest->Operands[2];
    } while (isOfRun(Wanted) && Rest->Kind == ExprKind::Choose);
    check(*Rest, Wanted);
  }

  bool expect(const Expr &E, Type Wanted, Type Found) {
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

  void check(Expr &E, Type Wanted) {
    if (!reach(1, E.Range))
      return;
    llvm::SaveAndRestore<unsigned> Outer(Depth, Depth + 1);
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
      if (expect(E, Wanted, Type::Integer))
        extremum(E, Numeric);
      return;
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
      return within(*E.Bound, [&] { Signature(Type::Formula, Type::Formula); });
    }
  }

  Diagnostics &Diags;
  Module &M;
  Names Global;
  std::vector<MacroState> States;
  Frame Current;
  unsigned Depth = 0;
  /// The names of each `var` of the module.
  NameTable Variables;
  /// In an `implement`: those of its own `var`s and `let`s.
  const NameTable *Own = nullptr;
  /// The greatest depth reached in the macro that is being resolved.
  unsigned Deepest = 0;
  bool TooDeep = false;
};

} // namespace

bool resolve(Diagnostics &Diags, Module &M, ArrayRef<Parameter> Overrides) {
  Resolver(Diags, M).run(Overrides);
  return !Diags.hasErrors();
}

} // namespace unrealc::cle
