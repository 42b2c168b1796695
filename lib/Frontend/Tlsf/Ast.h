//===- Ast.h - The syntax tree of a TLSF file -------------------*- C++ -*-===//

#ifndef UNREALC_LIB_FRONTEND_TLSF_AST_H
#define UNREALC_LIB_FRONTEND_TLSF_AST_H

#include "unrealc/Support/SourceFile.h"

#include <array>
#include <deque>

namespace unrealc::tlsf {

enum class ExprKind : uint8_t {
  Number,
  Boolean,
  Otherwise,
  Name,
  Call,
  Bit, ///< A name and an index.
  // Numbers.
  SizeOf,
  Size,
  Min,
  Max,
  Multiply,
  Divide,
  Modulo,
  Add,
  Subtract,
  // Sets.
  Set,
  Progression, ///< `{a, b .. c}`.
  Difference,
  Intersection,
  Union,
  // Comparisons.
  Equal,
  NotEqual,
  Less,
  LessEqual,
  Greater,
  GreaterEqual,
  In,
  Matches,
  // Formulas. The offsets of X, F and G follow their operand.
  Not,
  Next,
  Eventually,
  Always,
  And,
  Or,
  Implies,
  Iff,
  WeakUntil,
  Until,
  Release,
};

struct Expr {
  ExprKind Kind = ExprKind::Number;
  /// Of a big operator: the first operand is its body, the rest its binders.
  bool IsBig = false;
  SourceRange Range;
  int64_t Number = 0;
  StringRef Name;
  SmallVector<const Expr *, 2> Operands;

  const Expr &operator[](size_t Index) const { return *Operands[Index]; }
};

struct Identifier {
  StringRef Text;
  SourceRange Range;
};

struct Case {
  /// Null in a definition without guards.
  const Expr *Guard = nullptr;
  const Expr *Result = nullptr;
};

/// A parameter, a constant or a function.
struct Definition {
  Identifier Name;
  bool IsParameter = false;
  std::vector<Identifier> Formals;
  std::vector<Case> Cases;
};

struct Enumerator {
  Identifier Name;
  /// Strings of `0`, `1` and `*`, with bit 0 first.
  std::vector<Identifier> Patterns;
};

struct Enumeration {
  Identifier Name;
  std::vector<Enumerator> Values;

  size_t width() const { return Values[0].Patterns[0].Text.size(); }
};

struct SignalDecl {
  Identifier Name;
  bool IsOutput = false;
  /// A bus has a width, a first and a last index, or an enumeration as its
  /// type.
  const Expr *Width = nullptr;
  const Expr *Low = nullptr, *High = nullptr;
  std::optional<Identifier> Type;
};

enum Section : uint8_t {
  Initially,
  Preset,
  Require,
  Assert,
  Assume,
  Guarantee,
  SectionCount,
};

struct Module {
  bool IsMealy = true;
  bool IsStrict = false;
  bool TargetIsMealy = true;
  /// The word MAIN.
  SourceRange Main;
  std::vector<Definition> Definitions;
  std::vector<Enumeration> Enumerations;
  std::vector<SignalDecl> Signals;
  std::array<std::vector<const Expr *>, SectionCount> Entries;

  Expr *create(ExprKind Kind, SourceRange Range, int64_t Number = 0) {
    Expr &E = Arena.emplace_back();
    E.Kind = Kind;
    E.Range = Range;
    E.Number = Number;
    return &E;
  }

private:
  std::deque<Expr> Arena;
};

} // namespace unrealc::tlsf

#endif // UNREALC_LIB_FRONTEND_TLSF_AST_H
