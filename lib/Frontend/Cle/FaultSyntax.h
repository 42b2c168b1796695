//===- FaultSyntax.h - The words of a fault statement -----------*- C++ -*-===//

#ifndef UNREALC_LIB_FRONTEND_CLE_FAULTSYNTAX_H
#define UNREALC_LIB_FRONTEND_CLE_FAULTSYNTAX_H

#include "Cle/ExprBuilder.h"

namespace unrealc::cle {

/// Fills in all of the fault \p S but its targets. Each type and duration is
/// looked up in the table of faults.
void buildFault(Diagnostics &Diags, const SyntaxReader &Reader,
                ExprBuilder &Exprs, P::FaultContext *Tree, Statement &S);

} // namespace unrealc::cle

#endif // UNREALC_LIB_FRONTEND_CLE_FAULTSYNTAX_H
