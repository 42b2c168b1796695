//===- PrefixViolations.h - What a depth settles ----------------*- C++ -*-===//

#ifndef UNREALC_LIB_ENGINES_ENCODING_PREFIXVIOLATIONS_H
#define UNREALC_LIB_ENGINES_ENCODING_PREFIXVIOLATIONS_H

#include "unrealc/Engines/SatProblem.h"
#include "unrealc/Model/NormalForm.h"
#include "unrealc/Model/Traces.h"
#include "unrealc/Model/Wiring.h"

namespace unrealc::search {

/// The violations that a depth settles, unrolled once for all runs and
/// scenarios, and their cone of influence.
class PrefixViolations {
public:
  /// \p Negations holds each scenario's negated formula in negation normal
  /// form. If \p Limit has passed afterwards, violations may be missing.
  PrefixViolations(const Wiring &Links, ArrayRef<Formula> Negations,
                   unsigned Depth, const Deadline *Limit = nullptr);

  struct Atom {
    SignalId Signal;
    unsigned Step;
  };
  using AtomValue = function_ref<Lit(Atom)>;

  unsigned depth() const { return Depth; }
  /// Whether the depth is too small to settle any violation.
  bool isEmpty() const;
  bool canViolate(unsigned Scenario) const {
    return !Violations[Scenario].is(Op::False);
  }
  ArrayRef<Atom> atoms() const { return Atoms; }
  /// A formula whose variables stand for atoms.
  Formula violation(unsigned Scenario) const { return Violations[Scenario]; }
  Atom atomOf(unsigned Var) const { return AtomOfVar[Var]; }
  /// The value of \p Id can matter only at the steps below this.
  unsigned horizon(SignalId Id) const { return Horizons[Id]; }
  /// The same for all outputs of a process.
  unsigned processHorizon(unsigned Process) const {
    return ProcessHorizons[Process];
  }
  /// For runs of this depth, with none yet.
  Traces traces(Effort &Work) const { return {Links, Horizons, Depth, Work}; }
  /// The number of operands in all violations.
  uint64_t size() const { return Order.size() + OperandIds.size(); }

  /// By scenario: whether a run with these values violates it.
  std::vector<Lit> violations(SatProblem &C, AtomValue Value) const;
  /// Adds clauses: if \p On, a run with these values does not violate \p
  /// Scenario.
  void forbidViolation(SatProblem &C, unsigned Scenario, Lit On,
                       AtomValue Value) const;

  const Wiring &Links;

private:
  void computeHorizons();

  unsigned Depth;
  Context Ctx;
  /// Those that the violations read, and all by their variables' numbers.
  std::vector<Atom> Atoms, AtomOfVar;
  std::vector<Formula> Violations;
  /// The subformulas of all violations, operands first, and the numbers of
  /// their operands in one array, which is much faster to go through than the
  /// nodes.
  std::vector<Formula> Order;
  std::vector<unsigned> OperandIds;
  std::vector<unsigned> Horizons;
  std::vector<unsigned> ProcessHorizons;
};

} // namespace unrealc::search

#endif // UNREALC_LIB_ENGINES_ENCODING_PREFIXVIOLATIONS_H
