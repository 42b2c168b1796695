//===- Settle.cpp - What a prefix settles ---------------------------------===//

#include "unrealc/Model/Settle.h"

namespace unrealc {

SmallVector<Settler::Instance, 4> Settler::partsOf(Instance Whole) const {
  auto [F, Step] = Whole;
  SmallVector<Instance, 4> Parts;
  if (Step >= Depth)
    return Parts;
  if (F.is(Op::Next)) {
    Parts.emplace_back(F[0], Step + std::min(F.offset(), Depth - Step));
  } else if (F.is(Op::Previous)) {
    if (Step >= F.offset())
      Parts.emplace_back(F[0], Step - F.offset());
  } else {
    for (Formula Operand : F.operands())
      Parts.emplace_back(Operand, Step);
    if (F.op() >= Op::Eventually)
      Parts.emplace_back(F, Step + 1);
  }
  return Parts;
}

Formula Settler::combine(Instance Whole, ArrayRef<Formula> Parts) {
  auto [F, Step] = Whole;
  if (F.isConstant() || Step >= Depth)
    return Into.constant(F.is(Op::True));
  switch (F.op()) {
  case Op::Var:
    return Atom(F.var(), Step);
  case Op::Not:
  case Op::And:
  case Op::Or:
  case Op::Implies:
  case Op::Iff:
    return Into.fold(F.op(), Parts);
  case Op::Next:
  case Op::Previous:
    return Parts.empty() ? Into.constant(false) : Parts[0];
  case Op::Eventually: // F a = a | X F a
    return Into.any(Parts);
  case Op::Always: // G a = a & X G a
    return Into.all(Parts);
  case Op::Until: // a U b = b | (a & X (a U b))
    return Into.any({Parts[1], Into.all({Parts[0], Parts[2]})});
  case Op::Release: // a R b = b & (a | X (a R b))
    return Into.all({Parts[1], Into.any({Parts[0], Parts[2]})});
  case Op::False:
  case Op::True:
  case Op::WeakUntil:
    break;
  }
  llvm_unreachable("not in negation normal form");
}

Formula &Settler::known(Instance Whole) {
  auto [F, Step] = Whole;
  // All steps past the depth are alike.
  Step = std::min(Step, Depth);
  if (Step >= Known.size())
    Known.resize(Step + 1);
  std::vector<Formula> &Row = Known[Step];
  if (F.id() >= Row.size())
    Row.resize(F.id() + 1);
  return Row[F.id()];
}

Formula Settler::at(Formula Normal, unsigned Step) {
  SmallVector<Instance, 16> Stack{{Normal, Step}};
  SmallVector<Formula, 8> Values;
  while (!Stack.empty()) {
    if (Limit && ++Rounds % 1024 == 0 && Limit->hasPassed())
      return Into.constant(false);
    Instance Whole = Stack.back();
    if (known(Whole)) {
      Stack.pop_back();
      continue;
    }
    size_t Height = Stack.size();
    Values.clear();
    for (Instance Part : partsOf(Whole)) {
      Values.push_back(known(Part));
      if (!Values.back())
        Stack.push_back(Part);
    }
    if (Stack.size() == Height) {
      Formula Value = combine(Whole, Values);
      known(Whole) = Value;
    }
  }
  return known({Normal, Step});
}

} // namespace unrealc
