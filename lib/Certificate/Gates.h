//===- Gates.h - A strategy's gates, as JSON --------------------*- C++ -*-===//

#ifndef UNREALC_LIB_CERTIFICATE_GATES_H
#define UNREALC_LIB_CERTIFICATE_GATES_H

#include "unrealc/IR/Counterplay.h"

#include "llvm/Support/JSON.h"

namespace unrealc::certificate {

/// Reads the keys `registers`, `gates` and `choices` of \p Top.
Expected<Counterplay> gatesFromJson(const Architecture &Arch,
                                    const llvm::json::Object &Top);

} // namespace unrealc::certificate

#endif
