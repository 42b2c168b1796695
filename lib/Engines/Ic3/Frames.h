//===- Frames.h - The frames of IC3, and their lemmas -----------*- C++ -*-===//

#ifndef UNREALC_LIB_ENGINES_IC3_FRAMES_H
#define UNREALC_LIB_ENGINES_IC3_FRAMES_H

#include "ConeSolver.h"
#include <deque>

namespace unrealc::search {

/// A set of states: literals of latches, ascending.
using Cube = SmallVector<StepClauses::Lit, 8>;

/// Frame k holds in every state that k steps can reach, and frame 0 is the
/// start. A lemma excludes a cube, from its own frame and from all before it.
class Frames {
public:
  struct Lemma {
    Cube Excluded;
    /// One bit for each literal, to rule out most subsets at a glance.
    uint64_t Signature;
  };

  /// Only steps at which \p Keeps holds are taken.
  Frames(const StepClauses &Step, StepClauses::Lit Keeps, Effort &Work);

  unsigned last() const { return Solvers.size() - 1; }
  void extend();
  ConeSolver &solver(unsigned Frame) { return *Solvers[Frame]; }
  ArrayRef<Lemma> lemmasOf(unsigned Frame) const { return Lemmas[Frame]; }

  /// Adds a lemma that the frames before \p From already have.
  void add(const Cube &Excluded, unsigned Frame, unsigned From = 1);
  /// The latest frame from \p First on with a lemma that excludes all of \p
  /// States, or 0.
  unsigned latestExcluding(const Cube &States, unsigned First);
  /// The literals that follow from \p L in \p Frame, by a lemma of two
  /// literals.
  Cube consequencesOf(StepClauses::Lit L, unsigned Frame) const;
  /// Makes new solvers for those that hold mostly dead lemmas.
  void refresh();

  /// Every register starts low.
  static bool hasStart(const Cube &States) {
    return llvm::all_of(States, [](unsigned L) { return L & 1; });
  }
  static Cube negated(Cube Lits) {
    for (unsigned &L : Lits)
      L ^= 1;
    return Lits;
  }

private:
  void restart(unsigned Frame);

  const StepClauses &Step;
  StepClauses::Lit Keeps;
  Effort &Work;
  std::deque<std::optional<ConeSolver>> Solvers;
  std::vector<std::vector<Lemma>> Lemmas;
  /// By frame: how many lemmas its solver has been given.
  std::vector<size_t> Given;
  /// By literal: what it implies, and up to which frame.
  std::vector<std::map<StepClauses::Lit, unsigned>> Implied;
};

} // namespace unrealc::search

#endif // UNREALC_LIB_ENGINES_IC3_FRAMES_H
