//===- Value.h - What an expression stands for ------------------*- C++ -*-===//

#ifndef UNREALC_LIB_FRONTEND_TLSF_VALUE_H
#define UNREALC_LIB_FRONTEND_TLSF_VALUE_H

#include "unrealc/IR/Formula.h"

#include <tuple>

namespace unrealc::tlsf {

enum class Type : uint8_t { Number, Formula, Bus, Set, Enumerator };

struct Value {
  Type Is = Type::Number;
  /// The number itself, or what identifies the value among those of its type.
  int64_t Key = 0;
  /// Conditions are formulas too: the two constants.
  Formula Condition;

  static Value of(Type Is, int64_t Key) { return {Is, Key, {}}; }
  static Value of(int64_t Number) { return of(Type::Number, Number); }
  static Value of(Formula F) { return {Type::Formula, F.id(), F}; }

  bool operator==(const Value &Other) const {
    return Is == Other.Is && Key == Other.Key;
  }
  bool operator<(const Value &Other) const {
    return std::tie(Is, Key) < std::tie(Other.Is, Other.Key);
  }
};

} // namespace unrealc::tlsf

#endif // UNREALC_LIB_FRONTEND_TLSF_VALUE_H
