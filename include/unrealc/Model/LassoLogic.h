//===- LassoLogic.h - LTL on a word that ends in a loop ---------*- C++ -*-===//

#ifndef UNREALC_MODEL_LASSOLOGIC_H
#define UNREALC_MODEL_LASSOLOGIC_H

#include "unrealc/IR/Gates.h"

namespace unrealc {

/// Gates for the exact value of formulas on a word of Length positions, after
/// which it goes back to one of several earlier positions.
template <typename Logic> class LassoLogic {
public:
  using Bit = typename Logic::Bit;
  struct Loop {
    unsigned Start;
    /// High for exactly one loop.
    Bit Taken;
  };
  /// One bit for each position.
  using Word = std::vector<Bit>;

  LassoLogic(Logic &Gates, unsigned Length, ArrayRef<Loop> Loops,
             std::function<Bit(unsigned Var, unsigned Position)> Atom)
      : Gates(Gates), Length(Length), Loops(Loops.begin(), Loops.end()),
        Atom(std::move(Atom)) {}

  /// \p Normal is in negation normal form.
  Bit holds(Formula Normal) {
    return Walk(Normal, [&](Formula F, ArrayRef<Word> Operands) {
      return combine(F, Operands);
    })[0];
  }

private:
  Word negated(Word W) {
    for (Bit &B : W)
      B = Gates.negate(B);
    return W;
  }
  Bit afterEnd(const Word &W) {
    SmallVector<Bit> Ways;
    for (auto [Start, Taken] : Loops)
      Ways.push_back(Gates.all({Taken, W[Start]}));
    return Gates.any(Ways);
  }
  Word shifted(Word W, unsigned Steps) {
    for (unsigned Step = 0; Step < Steps; ++Step) {
      W.push_back(afterEnd(W));
      W.erase(W.begin());
    }
    return W;
  }
  Word until(const Word &Hold, const Word &Reach) {
    // Within one lap from the loop's start, the goal is reached or never will
    // be.
    Word Result(Length, Gates.level(false));
    for (unsigned Lap = 0; Lap < 2; ++Lap) {
      Bit Later = afterEnd(Result);
      for (unsigned At = Length; At-- > 0;)
        Later = Result[At] =
            Gates.any({Reach[At], Gates.all({Hold[At], Later})});
    }
    return Result;
  }
  Word combine(Formula F, ArrayRef<Word> Operands) {
    if (F.is(Op::Next))
      return shifted(Operands[0], F.offset());
    if (F.is(Op::Eventually))
      return until(Word(Length, Gates.level(true)), Operands[0]);
    if (F.is(Op::Always))
      return negated(
          until(Word(Length, Gates.level(true)), negated(Operands[0])));
    if (F.is(Op::Until))
      return until(Operands[0], Operands[1]);
    if (F.is(Op::Release))
      return negated(until(negated(Operands[0]), negated(Operands[1])));
    Word Result;
    SmallVector<Bit> Inputs(Operands.size());
    for (unsigned At = 0; At < Length; ++At) {
      for (unsigned Index = 0; Index < Operands.size(); ++Index)
        Inputs[Index] = Operands[Index][At];
      Result.push_back(F.is(Op::Var) ? Atom(F.var(), At)
                                     : Gates.gate(F.op(), Inputs));
    }
    return Result;
  }

  Logic &Gates;
  unsigned Length;
  SmallVector<Loop> Loops;
  std::function<Bit(unsigned, unsigned)> Atom;
  BottomUp<Word> Walk;
};

} // namespace unrealc

#endif // UNREALC_MODEL_LASSOLOGIC_H
