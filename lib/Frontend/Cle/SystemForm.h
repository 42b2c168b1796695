//===- SystemForm.h - Scenarios, faults and tolerances ----------*- C++ -*-===//

#ifndef UNREALC_LIB_FRONTEND_CLE_SYSTEMFORM_H
#define UNREALC_LIB_FRONTEND_CLE_SYSTEMFORM_H

#include "Cle/Ast.h"
#include "unrealc/Support/Diagnostics.h"

namespace unrealc::cle {

/// Lowers the resolved module \p M, in system form. The first scenario is
/// `nominal`, and each wires every link. Returns nothing after an error.
std::optional<Architecture> lowerSystemForm(Diagnostics &Diags,
                                            const Module &M);

} // namespace unrealc::cle

#endif // UNREALC_LIB_FRONTEND_CLE_SYSTEMFORM_H
