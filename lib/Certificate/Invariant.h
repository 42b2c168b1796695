//===- Invariant.h - The formula of an induction, as JSON -------*- C++ -*-===//

#ifndef UNREALC_LIB_CERTIFICATE_INVARIANT_H
#define UNREALC_LIB_CERTIFICATE_INVARIANT_H

#include "unrealc/IR/Architecture.h"

#include "llvm/Support/JSON.h"

namespace unrealc::certificate {

/// It is written as a tree, so \p Invariant must be small.
llvm::json::Value invariantToJson(const Architecture &Arch, Formula Invariant);

/// \p Value may be null. \p ReadTest reads the leaves.
Expected<Formula> invariantFromJson(
    const llvm::json::Value *Value, Context &Ctx,
    function_ref<Expected<Formula>(const llvm::json::Object &)> ReadTest);

} // namespace unrealc::certificate

#endif // UNREALC_LIB_CERTIFICATE_INVARIANT_H
