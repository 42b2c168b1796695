//===- SpareVariables.h - Variables that a query can spare ------*- C++ -*-===//

#ifndef UNREALC_LIB_TARGET_SPAREVARIABLES_H
#define UNREALC_LIB_TARGET_SPAREVARIABLES_H

#include "unrealc/IR/Qptl.h"

namespace unrealc {

/// For each variable of \p Query, a formula of \p Ctx that can replace it and
/// leave the query's truth as it is: itself, false, or an outer variable.
std::vector<Formula> replaceSpareVariables(const QptlQuery &Query,
                                           Context &Ctx);

} // namespace unrealc

#endif // UNREALC_LIB_TARGET_SPAREVARIABLES_H
