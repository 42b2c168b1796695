//===- FormulaForm.h - Strategies and one formula ---------------*- C++ -*-===//

#ifndef UNREALC_LIB_FRONTEND_CLE_FORMULAFORM_H
#define UNREALC_LIB_FRONTEND_CLE_FORMULAFORM_H

#include "Cle/Ast.h"
#include "unrealc/IR/Architecture.h"
#include "unrealc/Support/Diagnostics.h"

namespace unrealc::cle {

/// Makes a process of each `exists` of the resolved module \p M, and a scenario
/// of each top-level conjunct of its formula. Returns nothing after an error.
std::optional<Architecture> lowerFormulaForm(Diagnostics &Diags,
                                             const Module &M);

} // namespace unrealc::cle

#endif // UNREALC_LIB_FRONTEND_CLE_FORMULAFORM_H
