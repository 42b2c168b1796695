//===- InfiniteViolations.h - What an infinite run must do ------*- C++ -*-===//

#ifndef UNREALC_LIB_ENGINES_ENCODING_INFINITEVIOLATIONS_H
#define UNREALC_LIB_ENGINES_ENCODING_INFINITEVIOLATIONS_H

#include "unrealc/Model/Wiring.h"

namespace unrealc::search {

/// The violations of infinite runs, and the signals that they read.
struct InfiniteViolations {
  /// \p Negations holds each scenario's negated formula in negation normal
  /// form.
  InfiniteViolations(const Wiring &Links, ArrayRef<Formula> Negations);

  const Wiring &Links;
  Context Ctx;
  /// By scenario: the run is fair, and violates the formula.
  std::vector<Formula> FairViolations;
  /// By scenario: that, or a prefix settles the violation.
  std::vector<Formula> Violations;
  /// Whether the two differ.
  bool CountsUnfairRuns = false;
  /// The outputs that they read, directly or through a link; and all else.
  std::vector<SignalId> Outputs, Others;
  /// By signal: its place in one of those lists.
  std::vector<unsigned> Place;
  /// The furthest offset that they name.
  unsigned Offset = 0;
};

} // namespace unrealc::search

#endif // UNREALC_LIB_ENGINES_ENCODING_INFINITEVIOLATIONS_H
