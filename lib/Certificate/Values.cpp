//===- Values.cpp - Values in certificates --------------------------------===//

#include "Format.h"

namespace unrealc::certificate {

llvm::json::Value valueToJson(const ValueType &Type, unsigned Code) {
  if (Type.What == ValueType::Bool || Type.What == ValueType::Range)
    return Type.First + Code;
  return Type.valueName(Code);
}

std::optional<unsigned> valueFromJson(const ValueType &Type,
                                      const llvm::json::Value &Value) {
  if (Type.What == ValueType::Bool || Type.What == ValueType::Range) {
    llvm::Optional<int64_t> Number = Value.getAsInteger();
    if (Number && *Number >= Type.First &&
        *Number <= Type.First + (Type.Count - 1))
      return *Number - Type.First;
    return std::nullopt;
  }
  for (unsigned Code = 0; Code < Type.Count; ++Code)
    if (Value.getAsString() == StringRef(Type.valueName(Code)))
      return Code;
  return std::nullopt;
}

llvm::json::Value conditionToJson(const Architecture &Arch, SignalId Id,
                                  bool High) {
  const ValueType &Type = Arch.typeOf(Id);
  if (Type.What == ValueType::Bool)
    return High ? 1 : 0;
  llvm::json::Array Values;
  for (unsigned Code = 0; Code < Type.Count; ++Code)
    if (((Code >> Arch.Signals[Id].Bit) & 1) == High)
      Values.push_back(valueToJson(Type, Code));
  return Values;
}

} // namespace unrealc::certificate
