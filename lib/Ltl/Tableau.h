//===- Tableau.h - From LTL to a fair transition system ---------*- C++ -*-===//

#ifndef UNREALC_LIB_LTL_TABLEAU_H
#define UNREALC_LIB_LTL_TABLEAU_H

#include "unrealc/Ltl/FindLasso.h"

namespace unrealc::ltl {

/// Its formulas speak of one step: `X v` is the state variable v after it.
/// Variables below Updates.size() are the transition system's.
struct Tableau {
  /// The one state variable that is high at first.
  unsigned Start = 0;
  /// The variables that are part of the state. The others are free.
  llvm::DenseSet<unsigned> State;
  /// By variable of a chain of X or of delays: its distance from the present.
  DenseMap<unsigned, unsigned> Distances;
  /// Every step meets all of these.
  std::vector<Formula> Rules;
  /// Each of these is met by infinitely many steps.
  std::vector<Formula> Fairness;
};

/// It has a fair path just if some values of the free variables of \p P meet
/// \p Goal, which is in normal form.
Tableau buildTableau(TransitionSystem &P, Formula Goal, Effort &Work);

/// Each variable of \p T once, those that share rules close together. Those of
/// \p Sifted keep their order.
std::vector<unsigned> orderVariables(const Tableau &T,
                                     const TransitionSystem &P,
                                     ArrayRef<unsigned> Sifted);

} // namespace unrealc::ltl

#endif // UNREALC_LIB_LTL_TABLEAU_H
