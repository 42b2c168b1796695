//===- Survival.h - Can any system survive these runs? ----------*- C++ -*-===//

#ifndef UNREALC_LIB_SEARCH_FINITE_SURVIVAL_H
#define UNREALC_LIB_SEARCH_FINITE_SURVIVAL_H

#include "Traces.h"

namespace unrealc::search {

/// What a system can tell apart.
enum class Bandwidth : uint8_t {
  /// Each link carries all that its sender knows. Real systems are weaker, so
  /// runs that defeat these systems defeat them too.
  Unlimited,
  /// Only a `message` does; the others carry their bits. This is exact.
  Declared,
};

/// One variable for each output and view, and the formulas of a list of runs.
class Survival {
public:
  Survival(const PrefixViolations &Target, Bandwidth Messages, Effort &Work);

  /// If \p Tracked, core() can leave these runs out.
  void add(ArrayRef<Run> More, bool Tracked = false);
  /// Unsat: the runs are a counterexample.
  SatResult solve();

  /// After Unsat, if all runs are tracked: those whose formulas the proof used.
  std::vector<unsigned> core();

  /// After Sat: the system that survives.
  const Table &table() const { return Survivor; }
  bool value(unsigned Run, SignalId Id, unsigned Step) {
    return valueOf(Played.value(Run, Id, Step));
  }
  const Traces &traces() const { return Played; }

private:
  Lit literal(Term T);
  Lit follow(const Rule &R, unsigned View);
  bool valueOf(Term T) const;
  Lit sameView(unsigned A, unsigned B);
  Lit sameValue(Term X, Term Y);
  SmallVector<unsigned> relevantOutputs(unsigned View) const;
  std::vector<unsigned> evaluateViews(ViewTrie &Into) const;
  bool separateClashingViews();
  void fillTable();

  const PrefixViolations &Target;
  Bandwidth Messages;
  bool HasRules;
  SatProblem C;

  Traces Played;
  /// For each tracked run: an assumption that switches its formula on.
  std::vector<Lit> Switches;
  /// By slot; 0 until a clause needs it, and low until then.
  std::vector<Lit> Lits{FalseLit};
  DenseMap<std::pair<unsigned, unsigned>, Lit> SameViews;
  /// The views as bits and messages, under every model so far.
  ViewTrie BitViews;
  Table Survivor;
};

} // namespace unrealc::search

#endif // UNREALC_LIB_SEARCH_FINITE_SURVIVAL_H
