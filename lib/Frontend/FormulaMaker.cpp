//===- FormulaMaker.cpp - Making formulas within limits -------------------===//

#include "FormulaMaker.h"

namespace unrealc {

Formula FormulaMaker::make(SourceRange Range, Op Kind,
                           ArrayRef<Formula> Operands, unsigned Offset) {
  unsigned Known = Ctx.size();
  Formula F = Ctx.make(Kind, Operands, Offset);
  if (F.id() < Known)
    return F;
  Work.allowsSubformulas(Ctx.size(), Range);
  LookAhead.resize(Ctx.size());
  unsigned &Furthest = LookAhead[F.id()];
  for (Formula Operand : Operands)
    Furthest = std::max(Furthest, LookAhead[Operand.id()] + Offset);
  if (Furthest > limits::LookAhead)
    Work.stop(Range, "this formula looks " + Twine(Furthest) +
                         " steps ahead; the limit is " +
                         Twine(limits::LookAhead));
  return F;
}

} // namespace unrealc
