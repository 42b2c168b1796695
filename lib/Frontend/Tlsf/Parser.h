//===- Parser.h - From TLSF text to a syntax tree ---------------*- C++ -*-===//

#ifndef UNREALC_LIB_FRONTEND_TLSF_PARSER_H
#define UNREALC_LIB_FRONTEND_TLSF_PARSER_H

#include "Tlsf/Ast.h"
#include "unrealc/Support/Diagnostics.h"

namespace unrealc::tlsf {

/// Fills \p M from the file of \p Diags. Returns false after an error.
bool parse(Diagnostics &Diags, Module &M);

/// Refuses \p Word if it is one of \p Letters, which are past operators. They
/// are not reserved, so they show only where a name makes no sense.
bool refusePastOperator(Diagnostics &Diags, Identifier Word, StringRef Letters);

} // namespace unrealc::tlsf

#endif // UNREALC_LIB_FRONTEND_TLSF_PARSER_H
