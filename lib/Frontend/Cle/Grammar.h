//===- Grammar.h - What Cle.g4 leaves to code -------------------*- C++ -*-===//

#ifndef UNREALC_LIB_FRONTEND_CLE_GRAMMAR_H
#define UNREALC_LIB_FRONTEND_CLE_GRAMMAR_H

#include "Cle/Ast.h"
#include "Syntax.h"

#include <CleParser.h>

namespace unrealc::cle {

using P = grammar::CleParser;

struct Infix {
  size_t Token;
  ExprKind Kind;
  /// Greater is tighter.
  unsigned Precedence;
  bool GroupsRight = false;
};

/// Nothing if \p Token is no infix operator.
std::optional<Infix> infixOf(size_t Token);
ExprKind prefixOf(size_t Token);

GrammarTraits traits();

} // namespace unrealc::cle

#endif // UNREALC_LIB_FRONTEND_CLE_GRAMMAR_H
