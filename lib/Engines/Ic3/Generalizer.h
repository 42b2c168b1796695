//===- Generalizer.h - From a blocked state to lemmas -----------*- C++ -*-===//

#ifndef UNREALC_LIB_ENGINES_IC3_GENERALIZER_H
#define UNREALC_LIB_ENGINES_IC3_GENERALIZER_H

#include "Frames.h"
#include "Swaps.h"

namespace unrealc::search {

class Generalizer {
public:
  using Lit = StepClauses::Lit;

  Generalizer(const Circuit &Loop, const StepClauses &Step, Frames &Known,
              Effort &Work);

  /// Whether no state of the frame before \p Frame steps into \p States from
  /// outside. If so, \p States keeps just the literals that this needed; if
  /// not, that frame's solver has such a step.
  bool isBlocked(Cube &States, unsigned Frame);
  /// Makes lemmas of \p States, which are blocked at \p Frame. Gives the frame
  /// that they reach.
  unsigned learn(Cube States, unsigned Frame);
  /// Moves a lemma on to \p Frame, if it holds there.
  void push(Cube States, unsigned Frame);
  /// The states that, with the inputs of the model of \p From, take a legal
  /// step at which all of \p Targets hold. Those inputs go to \p HighInputs.
  Cube lift(const ConeSolver &From, ArrayRef<Lit> Targets,
            std::vector<unsigned> *HighInputs = nullptr);
  Cube after(const Cube &States) const;

private:
  void dropLiterals(Cube &States, unsigned Frame, bool MayBlockOthers);
  bool narrows(Cube &States, unsigned Frame, const Cube &Needed,
               bool MayBlockOthers);
  bool weaken(Cube &States, unsigned Frame);
  unsigned pushAndAdd(Cube States, unsigned Frame);
  void addImages(const Cube &States, unsigned Frame);
  void sortByActivity(Cube &Lits) const;

  const StepClauses &Step;
  Frames &Known;
  Effort &Work;
  Lit Keeps;
  ConeSolver Lifter;
  /// By latch: how much recent lemmas have used it.
  std::vector<double> Activity;
  double Increment = 1;
  struct Guess {
    Swap Images;
    unsigned Hits = 0, Misses = 0;
  };
  std::vector<Guess> Guesses;
};

} // namespace unrealc::search

#endif // UNREALC_LIB_ENGINES_IC3_GENERALIZER_H
