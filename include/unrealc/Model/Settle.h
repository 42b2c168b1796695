//===- Settle.h - What a prefix settles -------------------------*- C++ -*-===//

#ifndef UNREALC_MODEL_SETTLE_H
#define UNREALC_MODEL_SETTLE_H

#include "unrealc/IR/Formula.h"
#include "unrealc/Support/Deadline.h"

namespace unrealc {

/// Expands formulas over steps 0 to Depth-1. A literal at or past the depth is
/// false, so a prefix that meets the result meets the formula however it goes
/// on.
class Settler {
public:
  /// \p Atom gives the formula, in \p Into, for a variable at a step.
  Settler(Context &Into, unsigned Depth,
          std::function<Formula(unsigned Var, unsigned Step)> Atom)
      : Into(Into), Depth(Depth), Atom(std::move(Atom)) {}

  /// \p Normal is in negation normal form, or is a definition: one with no
  /// temporal operator but Previous. All formulas given are of one Context.
  Formula at(Formula Normal, unsigned Step);

  /// Once \p Limit has passed, at() may give false for any formula.
  void giveUpAt(const Deadline *Limit) { this->Limit = Limit; }

private:
  using Instance = std::pair<Formula, unsigned>;
  Formula &known(Instance Whole);
  SmallVector<Instance, 4> partsOf(Instance Whole) const;
  Formula combine(Instance Whole, ArrayRef<Formula> Parts);

  Context &Into;
  unsigned Depth;
  std::function<Formula(unsigned, unsigned)> Atom;
  const Deadline *Limit = nullptr;
  unsigned Rounds = 0;
  /// By step and formula.
  std::vector<std::vector<Formula>> Known;
};

} // namespace unrealc

#endif // UNREALC_MODEL_SETTLE_H
