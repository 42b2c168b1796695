//===- Grammar.h - What Tlsf.g4 leaves to code ------------------*- C++ -*-===//

#ifndef UNREALC_LIB_FRONTEND_TLSF_GRAMMAR_H
#define UNREALC_LIB_FRONTEND_TLSF_GRAMMAR_H

#include "Syntax.h"
#include "Tlsf/Ast.h"

#include <TlsfParser.h>

namespace unrealc::tlsf {

using P = grammar::TlsfParser;

/// Loose to tight.
enum Level : uint8_t {
  Loosest,
  Matching,
  Releasing,
  StrongUntil,
  WeakUntil,
  Implication,
  Disjunction,
  Conjunction,
  LogicalPrefix,
  Membership,
  Comparison,
  SetUnion,
  SetIntersection,
  SetDifference,
  SetPrefix,
  Addition,
  Division,
  Multiplication,
  NumericPrefix,
};

bool groupsRight(Level L);

struct Operator {
  size_t Token;
  ExprKind Kind;
  Level Binds;
};

Operator infixOf(const antlr4::Token *Symbol);
Operator prefixOf(const antlr4::Token *Symbol);
Section sectionOf(const antlr4::Token *Key);

GrammarTraits traits();

/// For `X`, `F` or `G`, by its token type, with a `!` in its brackets.
void refuseStrongOperator(Diagnostics &Diags, size_t Type, SourceRange Range);

/// Reports the error at which \p Parser stands, if it is a well-known slip.
bool explainSyntaxError(Diagnostics &Diags, const SyntaxReader &Reader,
                        P &Parser);

} // namespace unrealc::tlsf

#endif // UNREALC_LIB_FRONTEND_TLSF_GRAMMAR_H
