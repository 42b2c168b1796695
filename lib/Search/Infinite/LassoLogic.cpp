//===- LassoLogic.cpp - LTL on a word that ends in a loop -----------------===//

#include "unrealc/Search/LassoLogic.h"
#include "unrealc/IR/Settle.h"

namespace unrealc::search {

Lit settledOn(SatProblem &C, Formula Normal, unsigned Depth,
              function_ref<Lit(unsigned, unsigned)> ValueOf) {
  Context Ctx;
  std::vector<Lit> Atoms;
  Settler Settle(Ctx, Depth, [&](unsigned Var, unsigned Step) {
    Lit Value = Atoms.emplace_back(ValueOf(Var, Step));
    return std::abs(Value) == TrueLit ? Ctx.constant(Value == TrueLit)
                                      : Ctx.var(Atoms.size() - 1);
  });
  Formula Settled = Settle.at(Normal, 0);
  C.spend(1000 + 20 * (Ctx.size() + Atoms.size()));
  return C.evaluate(Settled, [&](unsigned Atom) { return Atoms[Atom]; });
}

static LassoLogic::Word negated(LassoLogic::Word W) {
  for (Lit &L : W)
    L = -L;
  return W;
}

Lit LassoLogic::afterEnd(const Word &W) {
  SmallVector<Lit> Ways;
  for (auto [Start, Taken] : Loops)
    Ways.push_back(C.all({Taken, W[Start]}));
  return C.any(Ways);
}

LassoLogic::Word LassoLogic::shifted(Word W, unsigned Steps) {
  for (unsigned Step = 0; Step < Steps; ++Step) {
    W.push_back(afterEnd(W));
    W.erase(W.begin());
  }
  return W;
}

LassoLogic::Word LassoLogic::until(const Word &Hold, const Word &Reach) {
  // Within one lap from the loop's start, the goal is reached or never will be.
  Word Result(Length, FalseLit);
  for (unsigned Lap = 0; Lap < 2; ++Lap) {
    Lit Later = afterEnd(Result);
    for (unsigned At = Length; At-- > 0;)
      Later = Result[At] = C.any({Reach[At], C.all({Hold[At], Later})});
  }
  return Result;
}

LassoLogic::Word LassoLogic::combine(Formula F, ArrayRef<unsigned> Operands) {
  auto Operand = [&](unsigned Index) -> const Word & {
    return Words[Operands[Index]];
  };
  if (F.is(Op::Var))
    return Atom(F.var());
  if (F.is(Op::Next))
    return shifted(Operand(0), F.offset());
  if (F.is(Op::Eventually))
    return until(Word(Length, TrueLit), Operand(0));
  if (F.is(Op::Always))
    return negated(until(Word(Length, TrueLit), negated(Operand(0))));
  if (F.is(Op::Until))
    return until(Operand(0), Operand(1));
  if (F.is(Op::Release))
    return negated(until(negated(Operand(0)), negated(Operand(1))));

  Word Result;
  SmallVector<Lit> Inputs(Operands.size());
  for (unsigned At = 0; At < Length; ++At) {
    for (unsigned Index = 0; Index < Operands.size(); ++Index)
      Inputs[Index] = Operand(Index)[At];
    Result.push_back(C.gate(F.op(), Inputs));
  }
  return Result;
}

Lit LassoLogic::holds(Formula Normal) {
  unsigned Index = Walk(Normal, [&](Formula F, ArrayRef<unsigned> Operands) {
    Words.push_back(combine(F, Operands));
    return static_cast<unsigned>(Words.size() - 1);
  });
  return Words[Index][0];
}

} // namespace unrealc::search
