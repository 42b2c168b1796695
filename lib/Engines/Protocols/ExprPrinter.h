//===- ExprPrinter.h - Expressions in the input language --------*- C++ -*-===//

#ifndef UNREALC_LIB_ENGINES_PROTOCOLS_EXPRPRINTER_H
#define UNREALC_LIB_ENGINES_PROTOCOLS_EXPRPRINTER_H

#include "unrealc/Engines/Protocol.h"

namespace unrealc::synthesis {

/// A name and its subscripts.
struct IndexedName {
  explicit IndexedName(StringRef Name);
  std::string Stem;
  SmallVector<int64_t, 2> Indices;
};

/// How the body of one process of a `for` writes subscripts.
struct Family {
  int64_t Own, First, Last;
  /// Others are written by their distance round a ring, not by their number.
  bool IsRing;
};

/// Prints the expressions of one process.
class ExprPrinter {
public:
  ExprPrinter(const Architecture &Arch, unsigned Process, Style How,
              std::optional<Family> Among)
      : Arch(Arch), Process(Process), How(How), Among(Among) {}

  std::string name(StringRef Name) const;
  std::string wordName(SignalId Word) const;
  std::string print(const Expr &E) const { return print(E, Loosest); }
  /// From now on \p E is written as \p Name.
  void abbreviate(const ExprNode *E, std::string Name) {
    Names[E] = std::move(Name);
  }
  std::string printNode(const ExprNode &E) const {
    return render(E, false).Text;
  }

private:
  enum Level : uint8_t {
    Loosest,
    Or,
    And,
    Equality,
    Order,
    Sum,
    Product,
    Prefix
  };
  struct Piece {
    std::string Text;
    Level Binds;
  };
  /// Operands that differ in one subscript, or a single one.
  struct Run {
    /// Empty for a single one; otherwise "(j in 1..3)".
    std::string Binder;
    Piece Body;
  };

  std::string index(int64_t Value) const;
  std::string print(const Expr &E, Level Least, bool Negated = false) const;
  Piece piece(const Expr &E, bool Negated) const;
  Piece render(const ExprNode &E, bool Negated) const;
  Piece junction(const ExprNode &E, bool Negated) const;
  Piece comparison(const ExprNode &E, bool Negated) const;
  Piece field(const ExprNode &E, bool Negated) const;
  Piece extreme(const ExprNode &E) const;
  Piece packed(const ExprNode &E) const;
  std::string count(const ExprNode &E) const;
  std::string binderFor(std::vector<int64_t> Values) const;
  std::vector<Run> runsOf(ArrayRef<Expr> Operands, bool Negated) const;
  static std::string within(const Piece &P, Level Least) {
    return P.Binds < Least ? "(" + P.Text + ")" : P.Text;
  }

  const Architecture &Arch;
  unsigned Process;
  Style How;
  std::optional<Family> Among;
  DenseMap<const ExprNode *, std::string> Names;
  /// While set, this subscript of each word is written `j`.
  mutable std::optional<unsigned> Bound;
};

} // namespace unrealc::synthesis

#endif
