//===- Behaviours.h - From implement statements to rules --------*- C++ -*-===//

#ifndef UNREALC_LIB_FRONTEND_CLE_BEHAVIOURS_H
#define UNREALC_LIB_FRONTEND_CLE_BEHAVIOURS_H

#include "Cle/Ast.h"
#include "unrealc/Support/Deadline.h"
#include "unrealc/Support/Diagnostics.h"

namespace unrealc::cle {

/// Applies each `implement` of the resolved module \p M to \p Arch, which may
/// come from any format. Returns false after an error.
bool applyBehaviours(Diagnostics &Diags, const Module &M, Architecture &Arch,
                     const Deadline *Limit);

} // namespace unrealc::cle

#endif
