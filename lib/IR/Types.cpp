//===- Types.cpp - What a signal may carry --------------------------------===//

#include "unrealc/IR/Types.h"
#include <llvm/Support/MathExtras.h>

namespace unrealc {

unsigned ValueType::width() const {
  return std::max(1U, llvm::Log2_32_Ceil(Count));
}

std::string ValueType::spelling() const {
  if (What == Range)
    return valueName(0) + ".." + valueName(Count - 1);
  return What == Enumeration ? Name : What == Bool ? "bool" : "message";
}

std::string ValueType::valueName(unsigned Code) const {
  switch (What) {
  case Bool:
    return Code ? "true" : "false";
  case Range:
    return std::to_string(First + Code);
  case Enumeration:
    return Enumerators[Code];
  case Message:
    return Code ? "noise" : "silence";
  }
  llvm_unreachable("unknown kind of type");
}

bool ValueType::operator==(const ValueType &Other) const {
  return std::tie(What, Count, First, Name, Enumerators) ==
         std::tie(Other.What, Other.Count, Other.First, Other.Name,
                  Other.Enumerators);
}

SmallVector<Formula, 4> usedCode(Context &Ctx, const ValueType &Type,
                                 ArrayRef<Formula> Bits) {
  SmallVector<Formula, 4> Used(Bits.begin(), Bits.end());
  unsigned WithTop = Type.Count - (1U << (Bits.size() - 1));
  Used.back() = Ctx.all({Bits.back(), isBelow(Ctx, Bits.drop_back(), WithTop)});
  return Used;
}

} // namespace unrealc
