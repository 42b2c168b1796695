//===- Survival.h - Can any system survive these runs? ----------*- C++ -*-===//

#ifndef UNREALC_LIB_ENGINES_ENCODING_SURVIVAL_H
#define UNREALC_LIB_ENGINES_ENCODING_SURVIVAL_H

#include "PrefixViolations.h"
#include "unrealc/Engines/SatProblem.h"
#include "unrealc/Model/ViewGates.h"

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
  Traces &traces() { return Played; }
  /// The pairs of outputs that it had to make equal where their views are.
  ArrayRef<std::pair<Term, Term>> ties() const { return Ties; }

private:
  bool valueOf(Term T) const;

  SmallVector<unsigned> relevantOutputs(unsigned View) const;
  std::vector<unsigned> evaluateViews(ViewTrie &Into) const;
  bool separateClashingViews();
  void fillTable();

  const PrefixViolations &Target;
  Bandwidth Messages;

  SatProblem C;

  Traces Played;
  /// For each tracked run: an assumption that switches its formula on.
  std::vector<Lit> Switches;
  /// An output is low until a clause needs it.
  ViewGates<SatProblem> Gates;
  std::vector<std::pair<Term, Term>> Ties;
  /// The views as bits and messages, under every model so far.
  ViewTrie BitViews;
  Table Survivor;
};

} // namespace unrealc::search

#endif // UNREALC_LIB_ENGINES_ENCODING_SURVIVAL_H
