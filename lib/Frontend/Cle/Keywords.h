//===- Keywords.h - Words that are keywords by position ---------*- C++ -*-===//

#ifndef UNREALC_LIB_FRONTEND_CLE_KEYWORDS_H
#define UNREALC_LIB_FRONTEND_CLE_KEYWORDS_H

#include "Cle/Ast.h"
#include "Syntax.h"

namespace antlr4 {
class BufferedTokenStream;
} // namespace antlr4

namespace unrealc::cle {

/// Gives the token type of a keyword to each name that stands where no file
/// could use it as a name. So the language gains words without reserving them,
/// and one token still decides each choice of the parser.
/// The macros of \p Earlier count as the file's own.
void tagKeywords(antlr4::BufferedTokenStream &Tokens,
                 const SyntaxReader &Reader, const Module &Earlier);

} // namespace unrealc::cle

#endif // UNREALC_LIB_FRONTEND_CLE_KEYWORDS_H
