//===- LassoLogic.h - LTL on a word that ends in a loop ---------*- C++ -*-===//

#ifndef UNREALC_SEARCH_LASSOLOGIC_H
#define UNREALC_SEARCH_LASSOLOGIC_H

#include "unrealc/IR/Walk.h"
#include "unrealc/Search/SatProblem.h"

namespace unrealc::search {

/// Whether \p Depth steps settle \p Normal, in negation normal form, as true.
Lit settledOn(SatProblem &C, Formula Normal, unsigned Depth,
              function_ref<Lit(unsigned Var, unsigned Step)> ValueOf);

/// Gates for the exact value of formulas on a word of Length positions, after
/// which it goes back to one of several earlier positions.
class LassoLogic {
public:
  struct Loop {
    unsigned Start;
    /// True for exactly one loop.
    Lit Taken;
  };
  /// One literal for each position.
  using Word = std::vector<Lit>;

  LassoLogic(SatProblem &C, unsigned Length, ArrayRef<Loop> Loops,
             std::function<Word(unsigned Var)> Atom)
      : C(C), Length(Length), Loops(Loops), Atom(std::move(Atom)) {}

  /// \p Normal is in negation normal form.
  Lit holds(Formula Normal);

private:
  Lit afterEnd(const Word &W);
  Word shifted(Word W, unsigned Steps);
  Word until(const Word &Hold, const Word &Reach);
  Word combine(Formula F, ArrayRef<unsigned> Operands);

  SatProblem &C;
  unsigned Length;
  ArrayRef<Loop> Loops;
  std::function<Word(unsigned)> Atom;
  std::vector<Word> Words;
  BottomUp<unsigned> Walk;
};

} // namespace unrealc::search

#endif // UNREALC_SEARCH_LASSOLOGIC_H
