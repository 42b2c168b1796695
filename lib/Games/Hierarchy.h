//===- Hierarchy.h - Formulas by how their fixed points nest ----*- C++ -*-===//

#ifndef UNREALC_LIB_GAMES_HIERARCHY_H
#define UNREALC_LIB_GAMES_HIERARCHY_H

#include "unrealc/Model/NormalForm.h"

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

/// Works on positive formulas: And, Or, X, F, G, U and R over propositions.
class Hierarchy {
public:
  explicit Hierarchy(Context &Ctx)
      : Ctx(Ctx),
        Normal(Ctx, [this](auto... Parts) { return make(Parts...); }) {}

  Formula positive(Formula F) { return Normal.of(F); }
  Formula negation(Formula F) { return Normal.ofNegation(F); }
  Nesting nestingOf(Formula F);
  /// Formulas whose conjunction is \p F, each with a small automaton.
  std::vector<Formula> partsOf(Formula F);
  /// For a temporal operator that is neither recurrent nor persistent: an
  /// equivalent formula whose parts are nearer to being so.
  Formula untangled(Formula F);

  /// G F a, or F G a.
  static bool isLimit(Formula F);

private:
  Formula make(Op Kind, ArrayRef<Formula> Operands, unsigned Steps = 0);
  Formula weakUntil(Formula A, Formula B);
  Formula junction(Op Kind, ArrayRef<Formula> Operands);
  Formula limit(Op Outer, Formula F);
  Formula replaced(Formula Root, Formula Old, Formula New);
  Formula untangledLimit(Formula F);
  Formula untangledRelease(Formula F);

  Context &Ctx;
  NegationNormalForm Normal;
  BottomUp<Nesting> Nestings;
};

} // namespace unrealc::games

#endif
