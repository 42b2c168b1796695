//===- Resolver.h - Names and types of a .cle file --------------*- C++ -*-===//

#ifndef UNREALC_LIB_FRONTEND_CLE_RESOLVER_H
#define UNREALC_LIB_FRONTEND_CLE_RESOLVER_H

#include "Cle/Ast.h"
#include "unrealc/Frontend/Frontend.h"

namespace unrealc::cle {

/// Gives each name of \p M its meaning, checks types, and puts \p Overrides in
/// place of their parameters' values. Returns false after an error.
///
/// After success no macro is recursive and, calls included, nothing is nested
/// deeper than limits::Nesting, so later stages may recurse over the tree.
bool resolve(Diagnostics &Diags, Module &M, ArrayRef<Parameter> Overrides);

} // namespace unrealc::cle

#endif // UNREALC_LIB_FRONTEND_CLE_RESOLVER_H
