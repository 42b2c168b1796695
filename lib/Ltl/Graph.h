//===- Graph.h - The steps of a tableau, as BDDs ----------------*- C++ -*-===//

#ifndef UNREALC_LIB_LTL_GRAPH_H
#define UNREALC_LIB_LTL_GRAPH_H

#include "Tableau.h"
#include "unrealc/Bdd/Bdd.h"

#include "llvm/ADT/BitVector.h"

namespace unrealc::ltl {

/// The variable at place p of the order is BDD variable 2p before a step, and
/// 2p+1 after it.
class Graph {
public:
  /// By BDD variable.
  using Step = llvm::BitVector;

  Graph(const Tableau &T, ArrayRef<unsigned> Order);

  const Bdd &start() const { return Start; }
  /// Never empty.
  ArrayRef<Bdd> fairness() const { return Fairness; }
  Bdd successors(const Bdd &States) const;
  /// May forget the steps from all other states, where that makes it quicker.
  void narrowTo(const Bdd &States);
  /// The states with a step that meets \p By and ends in \p States.
  Bdd predecessors(const Bdd &States,
                   const Bdd &By = Bdd::constant(true)) const;
  /// One such step from the single state \p From.
  Step pickStep(const Bdd &From, const Bdd &States,
                const Bdd &By = Bdd::constant(true)) const;
  Bdd endOf(const Step &Taken) const;

private:
  /// The rules are never conjoined as a whole. A variable is quantified away
  /// with the last cluster that has it.
  struct Cluster {
    Bdd Rules, LastForward, LastBackward;
  };

  void addRule(const Bdd &Rule);
  void scheduleQuantifiers();

  /// By place.
  llvm::BitVector IsState;
  Bdd Start;
  std::vector<Cluster> Clusters;
  std::vector<Bdd> Fairness;
};

} // namespace unrealc::ltl

#endif // UNREALC_LIB_LTL_GRAPH_H
