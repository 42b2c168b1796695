//===- StepClauses.h - One step of a circuit as few clauses -----*- C++ -*-===//

#ifndef UNREALC_LIB_ENGINES_CIRCUIT_STEPCLAUSES_H
#define UNREALC_LIB_ENGINES_CIRCUIT_STEPCLAUSES_H

#include "Circuit.h"

namespace unrealc::search {

/// The cone of some roots. A literal is twice its variable, and 1 more for a
/// negation. Variable 0 is low; the latches follow, then the inputs, and then
/// the gates, each of which is a function of earlier variables.
class StepClauses {
public:
  using Lit = unsigned;
  using Clause = SmallVector<Lit, 4>;

  StepClauses(const Aig &Graph, ArrayRef<Aig::Literal> Roots, Effort &Work);

  unsigned variables() const { return Nodes.size(); }
  bool isLatch(unsigned Var) const { return Var > 0 && Var < FirstInput; }
  /// Of a root, a latch or an input of the cone.
  Lit of(Aig::Literal L) const {
    return 2 * Numbers[Aig::nodeOf(L)] + Aig::isNegated(L);
  }
  /// What the literal \p L of a latch will be a step later.
  Lit next(Lit L) const { return Updates[L / 2] ^ (L & 1); }

  unsigned FirstInput, FirstGate;
  /// By variable: its node, the clauses that define it, and the others in
  /// those.
  std::vector<unsigned> Nodes;
  std::vector<std::vector<Clause>> Definitions;
  std::vector<SmallVector<unsigned, 4>> Operands;

private:
  std::vector<unsigned> Numbers;
  std::vector<Lit> Updates;
};

} // namespace unrealc::search

#endif // UNREALC_LIB_ENGINES_CIRCUIT_STEPCLAUSES_H
