//===- Ast.h - The syntax tree of a .cle file -------------------*- C++ -*-===//
// The parser builds it; the resolver then checks types and turns names into
// numbers, so that expansion handles no strings.

#ifndef UNREALC_LIB_FRONTEND_CLE_AST_H
#define UNREALC_LIB_FRONTEND_CLE_AST_H

#include "unrealc/IR/Architecture.h"

#include <deque>

namespace unrealc::cle {

enum class ExprKind : uint8_t {
  // Operands are the indices or arguments. Resolving leaves a Name only for a
  // process, a scenario or the target of a fault.
  Name,
  Signal,     ///< Value indexes Module::Families, or is a BodyName.
  Call,       ///< Value indexes Module::Macros.
  Parameter,  ///< Value indexes Module::Parameters.
  Local,      ///< Value is a slot in the frame of the macro or statement.
  Pair,       ///< The target `A -> B`, of two Names.
  NamedType,  ///< Value indexes Architecture::Types.
  Enumerator, ///< Value is its code, and its operand the NamedType.
  // Integers and terms.
  Number,
  Negate,
  Add,
  Subtract,
  Multiply,
  Divide,
  Modulo,
  Interval, ///< `a..b` in square brackets.
  Min,      ///< This and the next have a binder, or several operands.
  Max,
  Count,  ///< It has a binder, or Value indexes Module::CountedLists.
  Choose, ///< `f ? t : u`, also of formulas.
  // Conditions and formulas.
  Less,
  LessEqual,
  Greater,
  GreaterEqual,
  Boolean,
  Equal,
  NotEqual,
  Not,
  And,
  Or,
  // Formulas.
  Faulty,  ///< Its operand is the target: a Name or a Pair.
  Correct, ///< Likewise. It is parsed as a Call.
  Implies,
  Iff,
  Until,
  WeakUntil,
  Release,
  Next, ///< This and the next two take their offsets as a second operand.
  Eventually,
  Always,
  All,
  Any,
};

/// Whether it is one of the operators `+`, `-`, `*`, `/` and `%`.
inline bool isArithmetic(ExprKind Kind) {
  return Kind >= ExprKind::Negate && Kind <= ExprKind::Modulo;
}

/// What else than a signal a name in an `implement` may be.
enum BodyName : int8_t {
  OwnName = -1,        ///< A `var` or `let` of the same body.
  OtherVariable = -2,  ///< A `var` of another body.
  ReceivedSignal = -3, ///< The x of `received(x)`.
};

struct Identifier {
  StringRef Text;
  SourceRange Range;
};

struct Expr;

/// `(i in 1..n, j in i..n where i != j)`. The binders of several `for`s in a
/// row are joined into one.
struct Binder {
  struct Variable {
    Identifier Name;
    Expr *Low = nullptr;
    Expr *High = nullptr;
    /// The `where` that follows it, if any.
    Expr *Filter = nullptr;
    unsigned Slot = 0;
  };
  std::vector<Variable> Variables;
};

struct Expr {
  ExprKind Kind = ExprKind::Number;
  /// Without the parentheses around it.
  SourceRange Range;
  int64_t Value = 0;
  SmallVector<Expr *, 2> Operands;
  /// Of a Name or Call, as parsed.
  StringRef Name;
  /// Of All, Any, Count, Min and Max.
  std::unique_ptr<Binder> Bound;
  /// Of a signal that is declared with a type: an Interval or a NamedType.
  Expr *Type = nullptr;

  const Expr &operator[](unsigned Index) const { return *Operands[Index]; }
};

/// What `for`, `if` and braces make of a statement or a list item.
template <typename Node> struct Controlled {
  /// The `for`s before it.
  Binder Loop;
  /// Whether it is an `if` or a block, and so stands only for other nodes.
  bool IsGroup = false;
  /// Of an `if`. A block has none, and holds its statements in Then.
  Expr *If = nullptr;
  std::vector<Node> Then, Else;
  /// Without its `for`s. Of an `if`, up to the end of the condition.
  SourceRange Range;
};

/// Calls \p Visit for each of \p Nodes that is no group, and for those in
/// groups.
template <typename Node>
void forEachLeaf(const std::vector<Node> &Nodes,
                 function_ref<void(const Node &)> Visit) {
  for (const Node &Each : Nodes) {
    if (!Each.IsGroup)
      Visit(Each);
    forEachLeaf(Each.Then, Visit);
    forEachLeaf(Each.Else, Visit);
  }
}

/// An element of a list of signals or targets. Its indices may be intervals.
/// In `count(...)` it may be any formula.
struct Item : Controlled<Item> {
  Expr *Signal = nullptr;
};

struct ParameterDecl {
  Identifier Name;
  Expr *Value = nullptr;
};

struct EnumerationDecl {
  Identifier Name;
  std::vector<Identifier> Enumerators;
};

/// In Architecture::Types, a file's enumerations follow in order from here.
constexpr unsigned FirstEnumeration = MessageType + 1;

struct MacroDecl {
  Identifier Name;
  std::vector<Identifier> Formals;
  Expr *Body = nullptr;
  /// Slots for its formals, which come first, and its binders.
  unsigned FrameSize = 0;
};

enum class Tolerance : uint8_t { Masking, Failsafe, Nonmasking, None };

/// Anything that `for` can repeat, but for the items of a list.
struct Statement : Controlled<Statement> {
  enum class Kind : uint8_t {
    Input,
    Exists,
    Process,
    Reads,
    Writes,
    Broadcasts,
    Scenario,
    Assume,
    Guarantee,
    Fault,
    Tolerance,
    Symmetric,
    Implement,
    MessageTypes, ///< A `writes` in an `implement`.
    Var,
    Let,
    Init,
    Next,
    Now,
  };
  Kind Is = Kind::Input;
  /// The inputs, the scope, or what a process reads.
  std::vector<Item> Reads;
  std::vector<Item> Writes;
  /// Of an input.
  bool Fixed = false;
  /// Of an input: whether any item has a type.
  bool HasTypes = false;
  /// Of a process, scenario or `implement`; or what is left of an `=`.
  Expr *Label = nullptr;
  std::vector<Statement> Body;
  /// Of an assumption or guarantee.
  Expr *Condition = nullptr;
  /// What is right of an `=`.
  Expr *Value = nullptr;
  /// Of a fault; the processes that are symmetric; or what a body declares.
  std::vector<Item> Targets;
  const FaultType *Type = nullptr;
  const Duration *Lasts = &permanent();
  Expr *Steps = nullptr;
  /// The K of `at most K of`.
  Expr *AtMost = nullptr;
  bool PerStep = false;
  bool Observable = false;
  /// Of a tolerance.
  Tolerance Keeps = Tolerance::Masking;
};

struct Module {
  std::vector<ParameterDecl> Parameters;
  std::vector<MacroDecl> Macros;
  std::vector<EnumerationDecl> Enumerations;
  /// What each `count(LIST)` counts.
  std::vector<std::vector<Item>> CountedLists;
  std::vector<Statement> Statements;
  /// The formula that ends a file in formula form; null in system form.
  Expr *Conclusion = nullptr;
  /// The names of signals, without indices, where each is first declared.
  std::vector<Identifier> Families;
  /// Slots for the binders outside macros.
  unsigned FrameSize = 0;

  Expr *create(ExprKind Kind, SourceRange Range, int64_t Value = 0) {
    Expr &E = Nodes.emplace_back();
    E.Kind = Kind;
    E.Range = Range;
    E.Value = Value;
    return &E;
  }

private:
  std::deque<Expr> Nodes;
};

} // namespace unrealc::cle

#endif // UNREALC_LIB_FRONTEND_CLE_AST_H
