//===- Temporal.cpp - What formulas wait for ------------------------------===//

#include "unrealc/IR/Temporal.h"

namespace unrealc {

Reach reachOf(ArrayRef<Formula> Roots) {
  auto Join = [](ArrayRef<Reach> Parts) {
    Reach Joined;
    for (Reach Part : Parts) {
      Joined.Offset = std::max(Joined.Offset, Part.Offset);
      Joined.Bounded &= Part.Bounded;
    }
    return Joined;
  };
  BottomUp<Reach> Walk;
  SmallVector<Reach> Parts;
  for (Formula Root : Roots)
    Parts.push_back(Walk(Root, [&](Formula F, ArrayRef<Reach> Operands) {
      Reach Result = Join(Operands);
      if (F.is(Op::Next))
        Result.Offset += F.offset();
      Result.Bounded &= F.op() < Op::Eventually;
      return Result;
    }));
  return Join(Parts);
}

bool isSyntacticallySafe(Formula Root) {
  struct Safety {
    bool AsIs = true;
    bool Negated = true;
  };
  auto Combine = [](Formula F, ArrayRef<Safety> Operands) {
    Safety Result;
    for (size_t I = 0; I < Operands.size(); ++I) {
      bool Flipped = F.is(Op::Not) || (F.is(Op::Implies) && I == 0);
      Result.AsIs &= Flipped ? Operands[I].Negated : Operands[I].AsIs;
      Result.Negated &= Flipped ? Operands[I].AsIs : Operands[I].Negated;
    }
    if (F.is(Op::Iff))
      Result.AsIs = Result.Negated = Result.AsIs && Result.Negated;
    if (F.is(Op::Eventually) || F.is(Op::Until))
      Result.AsIs = false;
    if (F.is(Op::Always) || F.is(Op::Release) || F.is(Op::WeakUntil))
      Result.Negated = false;
    return Result;
  };
  return BottomUp<Safety>()(Root, Combine).AsIs;
}

} // namespace unrealc
