//===- ExprBuilder.h - Expressions of the syntax tree -----------*- C++ -*-===//

#ifndef UNREALC_LIB_FRONTEND_CLE_EXPRBUILDER_H
#define UNREALC_LIB_FRONTEND_CLE_EXPRBUILDER_H

#include "Cle/Grammar.h"

namespace unrealc::cle {

/// Copies the expressions of ANTLR's tree, and applies precedence. It recurses
/// only at brackets, which are limited.
class ExprBuilder {
public:
  ExprBuilder(Diagnostics &Diags, const SyntaxReader &Reader, Module &M)
      : Diags(Diags), Reader(Reader), M(M) {}

  Expr *expr(P::ExprContext *Tree);
  Expr *label(P::LabelContext *Tree);
  /// A Name or a Pair.
  Expr *target(P::TargetContext *Tree);
  /// Without \p High, just \p Low.
  Expr *interval(P::ExprContext *Low, P::ExprContext *High);
  void appendBinder(P::BinderContext *Tree, Binder &Into);
  Identifier identifier(antlr4::tree::TerminalNode *Name) const {
    return {Reader.text(Name->getSymbol()).trim('`'),
            Reader.range(Name->getSymbol())};
  }

  /// The first `faulty(...)` so far, which only the system form has.
  std::optional<SourceRange> firstFaulty() const { return FirstFaulty; }

private:
  /// An expression, and its range with any parentheses around it.
  struct Term {
    Expr *Node;
    SourceRange Outer;
  };

  /// An operator that waits for its last operand.
  struct Pending {
    Term Left;
    Infix Operator;
    const antlr4::Token *Token;
    /// Of a `?` that has met its `:`.
    Expr *Middle = nullptr;
  };

  Expr *name(antlr4::Token *Name, antlr4::ParserRuleContext *Within,
             ArrayRef<P::SubscriptContext *> Subscripts);
  Expr *faulty(P::OperandContext *Tree);
  Expr *countOf(P::OperandContext *Tree);
  Expr *atom(P::OperandContext *Tree);
  Term operand(P::OperandContext *Tree);
  Term join(ExprKind Kind, Term Left, Term Right);
  Term finish(const Pending &Open, Term Right);

  Diagnostics &Diags;
  const SyntaxReader &Reader;
  Module &M;
  std::optional<SourceRange> FirstFaulty;
};

} // namespace unrealc::cle

#endif // UNREALC_LIB_FRONTEND_CLE_EXPRBUILDER_H
