//===- FormulaMaker.cpp - Making formulas within limits -------------------===//

#include "FormulaMaker.h"

namespace unrealc {

Formula FormulaMaker::make(SourceRange Range, Op Kind,
                           ArrayRef<Formula> Operands, unsigned Offset) {
  unsigned Known = Ctx.size();
  Formula F = Ctx.make(Kind, Operands, Offset);
  return F.id() < Known ? F : admit(Range, F);
}

Formula FormulaMaker::fold(SourceRange Range, Op Kind,
                           ArrayRef<Formula> Operands, unsigned Offset) {
  unsigned Known = Ctx.size();
  Formula F = Ctx.fold(Kind, Operands, Offset);
  return F.id() < Known ? F : admit(Range, F);
}

Formula FormulaMaker::admit(SourceRange Range, Formula New) {
  Work.allowsSubformulas(Ctx.size(), Range);
  LookAhead.resize(Ctx.size());
  unsigned &Furthest = LookAhead[New.id()];
  unsigned Steps = New.is(Op::And) || New.is(Op::Or) ? 0 : New.payload();
  for (Formula Operand : New.operands())
    Furthest = std::max(Furthest, LookAhead[Operand.id()] + Steps);
  if (Furthest > limits::LookAhead)
    Work.stop(Range, "this formula looks " + Twine(Furthest) +
                         " steps ahead; the limit is " +
                         Twine(limits::LookAhead));
  return New;
}

} // namespace unrealc
