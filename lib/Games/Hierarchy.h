//===- Hierarchy.h - Formulas by how their fixed points nest ----*- C++ -*-===//

#ifndef UNREALC_LIB_GAMES_HIERARCHY_H
#define UNREALC_LIB_GAMES_HIERARCHY_H

#include "unrealc/IR/Walk.h"

namespace unrealc::games {

/// F and U are least fixed points, G and R greatest ones.
struct Nesting {
  bool Least = false, Greatest = false;
  bool LeastInGreatest = false, GreatestInLeast = false;
  /// Of temporal formulas, one inside the other.
  unsigned Height = 0;
  /// The most steps that a chain of X skips.
  uint64_t Ahead = 0;

  bool isBounded() const { return !Least && !Greatest; }
  bool isSafe() const { return !Least; }
  bool isCosafe() const { return !Greatest; }
  /// A deterministic Büchi automaton accepts it, or its negation.
  bool isRecurrent() const { return !GreatestInLeast; }
  bool isPersistent() const { return !LeastInGreatest; }
};

/// Works on positive formulas: And, Or, X, F, G, U and R over propositions. It
/// shares nothing with the checker's normal form, so that no mistake can be in
/// both.
class Hierarchy {
public:
  explicit Hierarchy(Context &Ctx) : Ctx(Ctx) {}

  Formula positive(Formula F) { return sidesOf(F).first; }
  Formula negation(Formula F) { return sidesOf(F).second; }
  Nesting nestingOf(Formula F);
  /// Formulas whose conjunction is \p F, each with a small automaton.
  std::vector<Formula> partsOf(Formula F);
  /// For a temporal operator that is neither recurrent nor persistent: an
  /// equivalent formula whose parts are nearer to being so.
  Formula untangled(Formula F);

  /// G F a, or F G a.
  static bool isLimit(Formula F);

private:
  using Sides = std::pair<Formula, Formula>;

  Sides sidesOf(Formula Root);
  Sides sidesOf(Formula F, ArrayRef<Sides> Operands);
  Formula make(Op Kind, ArrayRef<Formula> Operands, unsigned Steps = 0);
  Formula weakUntil(Formula A, Formula B);
  Formula junction(Op Kind, ArrayRef<Formula> Operands);
  Formula limit(Op Outer, Formula F);
  Formula replaced(Formula Root, Formula Old, Formula New);
  Formula untangledLimit(Formula F);
  Formula untangledRelease(Formula F);

  Context &Ctx;
  BottomUp<Sides> KnownSides;
  BottomUp<Nesting> Nestings;
};

} // namespace unrealc::games

#endif
