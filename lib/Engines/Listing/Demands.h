//===- Demands.h - What many runs ask of a system, as clauses ---*- C++ -*-===//

#ifndef UNREALC_LIB_ENGINES_LISTING_DEMANDS_H
#define UNREALC_LIB_ENGINES_LISTING_DEMANDS_H

#include "Encoding/PrefixViolations.h"
#include "unrealc/Model/Views.h"

namespace unrealc::search {

/// Each clause once, with the first run that asked for it. Its literals are
/// terms, so no gate stands between a view and a formula.
class Demands {
public:
  /// A path of a tree of faults, and the values of the inputs.
  struct Origin {
    unsigned Scenario, Leaf, Inputs;
    auto key() const { return std::tuple(Scenario, Leaf, Inputs); }
  };
  struct Clause {
    ArrayRef<Term> Terms;
    Origin From;
  };

  Demands(const PrefixViolations &Target, Effort &Work);

  /// Those whose terms add() needs: whole words.
  ArrayRef<PrefixViolations::Atom> atoms() const { return Atoms; }
  /// False if the run's formula is too wide for clauses.
  bool add(ArrayRef<Term> Values, Origin From);
  ArrayRef<Clause> clauses() const { return Clauses; }

private:
  /// Clauses over atoms: twice the index, and 1 more for a negation.
  using Pattern = std::vector<SmallVector<unsigned, 4>>;

  bool addPattern(Formula Violation, Pattern &Into);
  const std::optional<Pattern> &patternOf(ArrayRef<Term> Kinds);

  const PrefixViolations &Target;
  Effort &Work;
  std::vector<PrefixViolations::Atom> Atoms;
  DenseMap<std::pair<SignalId, unsigned>, unsigned> AtomIndex;
  Context Ctx;
  llvm::BumpPtrAllocator Arena;
  /// By which atoms are low, high or open, and then the scenario.
  DenseMap<ArrayRef<Term>, std::optional<Pattern>> Patterns;
  DenseMap<Formula, Pattern> Ways;
  llvm::DenseSet<ArrayRef<Term>> Seen;
  std::vector<Clause> Clauses;
};

} // namespace unrealc::search

#endif
