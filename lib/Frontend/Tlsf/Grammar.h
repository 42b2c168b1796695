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

/// An operator such as `&&` could also begin a big operator, so the parser ends
/// an expression before one that lacks its operand, and blames the operator.
bool reportMissingOperand(Diagnostics &Diags, const SyntaxReader &Reader,
                          P &Parser);

} // namespace unrealc::tlsf

#endif // UNREALC_LIB_FRONTEND_TLSF_GRAMMAR_H
