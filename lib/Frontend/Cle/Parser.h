//===- Parser.h - From .cle text to a syntax tree ---------------*- C++ -*-===//

#ifndef UNREALC_LIB_FRONTEND_CLE_PARSER_H
#define UNREALC_LIB_FRONTEND_CLE_PARSER_H

#include "Cle/Ast.h"
#include "unrealc/Support/Diagnostics.h"

namespace unrealc::cle {

/// Parses the file of \p Diags into \p M. Returns false after an error.
bool parse(Diagnostics &Diags, Module &M);

} // namespace unrealc::cle

#endif // UNREALC_LIB_FRONTEND_CLE_PARSER_H
