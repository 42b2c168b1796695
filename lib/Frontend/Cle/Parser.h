//===- Parser.h - From .cle text to a syntax tree ---------------*- C++ -*-===//

#ifndef UNREALC_LIB_FRONTEND_CLE_PARSER_H
#define UNREALC_LIB_FRONTEND_CLE_PARSER_H

#include "Cle/Ast.h"
#include "unrealc/Support/Diagnostics.h"

namespace unrealc::cle {

/// Parses the file of \p Diags into \p M. Returns false after an error.
bool parse(Diagnostics &Diags, Module &M);
/// Adds to \p M the file of `implement` statements that starts at \p Base.
bool parseBehaviours(Diagnostics &Diags, uint32_t Base, Module &M);

/// Whether \p Text is a name without backticks.
bool isPlainName(StringRef Text);

} // namespace unrealc::cle

#endif // UNREALC_LIB_FRONTEND_CLE_PARSER_H
