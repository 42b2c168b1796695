//===- Aig.cpp - And-inverter graphs --------------------------------------===//

#include "unrealc/Aiger/Aig.h"

namespace unrealc {

Aig::Literal Aig::both(Literal A, Literal B) {
  auto [Low, High] = std::minmax(A, B);
  if (Low == False || Low == negate(High))
    return False;
  if (Low == True || Low == High)
    return High;
  if (const Node &Inner = Nodes[nodeOf(High)]; Inner.What == Gate) {
    // a & (!a & b) = false;  a & !(!a & b) = a;  a & (a & b) = a & b
    if (Inner.Left == negate(Low) || Inner.Right == negate(Low))
      return isNegated(High) ? Low : False;
    if (!isNegated(High) && (Inner.Left == Low || Inner.Right == Low))
      return High;
  }
  auto [Known, IsNew] = Gates.try_emplace({Low, High}, False);
  if (IsNew)
    Known->second = add({Gate, High, Low});
  return Known->second;
}

Aig::Literal Aig::same(Literal A, Literal B) {
  // Without signs, so that all spellings share their three gates.
  bool Flipped = isNegated(A) != isNegated(B);
  A = 2 * nodeOf(A);
  B = 2 * nodeOf(B);
  return negate(choose(A, B, negate(B)), Flipped);
}

Aig::Literal Aig::all(ArrayRef<Literal> Inputs) {
  Literal All = True;
  for (Literal Input : Inputs)
    All = both(All, Input);
  return All;
}

std::vector<bool> Aig::coneOf(ArrayRef<Literal> Roots, bool Ever) const {
  std::vector<bool> Cone(size());
  for (std::vector<Literal> Stack = Roots; !Stack.empty();) {
    unsigned Number = nodeOf(Stack.back());
    Stack.pop_back();
    if (Cone[Number])
      continue;
    Cone[Number] = true;
    if (Ever || Nodes[Number].What == Gate)
      Stack.insert(Stack.end(), {Nodes[Number].Left, Nodes[Number].Right});
  }
  return Cone;
}

} // namespace unrealc
