//===- Values.h - Values in certificates ------------------------*- C++ -*-===//

#ifndef UNREALC_LIB_CERTIFICATE_VALUES_H
#define UNREALC_LIB_CERTIFICATE_VALUES_H

#include "unrealc/IR/Architecture.h"
#include <llvm/Support/JSON.h>

namespace unrealc::certificate {

/// 0 or 1 for a Boolean, a number for a range, and otherwise a name.
llvm::json::Value valueToJson(const ValueType &Type, unsigned Code);
std::optional<unsigned> valueFromJson(const ValueType &Type,
                                      const llvm::json::Value &Value);

/// What a guard asks of the word of \p Id, if that bit is to be \p High: 0 or 1
/// for a Boolean, and otherwise the list of such values.
llvm::json::Value conditionToJson(const Architecture &Arch, SignalId Id,
                                  bool High);

} // namespace unrealc::certificate

#endif
