//===- Types.h - What a signal may carry ------------------------*- C++ -*-===//

#ifndef UNREALC_IR_TYPES_H
#define UNREALC_IR_TYPES_H

#include "unrealc/IR/Formula.h"

namespace unrealc {

/// A value is stored as its code, which counts from 0, in width() bits. Code 0
/// is the first value, and silence. Nobody chooses a code of Count or more.
struct ValueType {
  enum Kind : uint8_t { Bool, Range, Enumeration, Message };
  Kind What = Bool;
  /// How many values it has. A message has a silent one and a made-up one that
  /// the environment can name; all others it must copy.
  unsigned Count = 2;
  /// Of a range: its first value.
  int64_t First = 0;
  /// Of an enumeration.
  std::string Name = "";
  std::vector<std::string> Enumerators = {};

  static ValueType range(int64_t First, unsigned Count) {
    return {Range, Count, First};
  }
  /// At least 1. A message has no bits, and takes the place of one.
  unsigned width() const;
  bool hasUnusedCodes() const { return Count < (1U << width()); }
  /// "bool", "0..2", "Role" or "message".
  std::string spelling() const;
  /// "true", "2", "leader" or "silence".
  std::string valueName(unsigned Code) const;
  bool operator==(const ValueType &Other) const;
};

/// Indices into Architecture::Types.
constexpr unsigned BoolType = 0, MessageType = 1;

/// Whether \p Bits, least significant first, spell a number below \p Bound.
/// \p Gates has all(), any() and negate(), as a Context does.
template <typename Logic, typename Bit>
Bit isBelow(Logic &Gates, ArrayRef<Bit> Bits, uint64_t Bound) {
  if (Bound >> Bits.size())
    return Gates.all({});
  Bit Below = Gates.any({});
  for (size_t Place = 0; Place < Bits.size(); ++Place) {
    Bit Low = Gates.negate(Bits[Place]);
    Below = (Bound >> Place) & 1 ? Gates.any({Low, Below})
                                 : Gates.all({Low, Below});
  }
  return Below;
}

/// \p Bits, but an unused code loses its top bit, which makes it a value.
/// Formulas read each signal so, and then an unused code gains nobody anything.
SmallVector<Formula, 4> usedCode(Context &Ctx, const ValueType &Type,
                                 ArrayRef<Formula> Bits);

} // namespace unrealc

#endif
