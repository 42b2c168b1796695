//===- ScenarioFaults.h - The faults of one scenario ------------*- C++ -*-===//

#ifndef UNREALC_LIB_FRONTEND_CLE_SCENARIOFAULTS_H
#define UNREALC_LIB_FRONTEND_CLE_SCENARIOFAULTS_H

#include "Cle/Targets.h"

namespace unrealc::cle {

/// What a scenario says of one target.
struct Claim {
  /// Where it was last named.
  SourceRange Range;
  /// The last `fault` to name it, counting each that a `for` repeats.
  unsigned Statement = 0;
  /// Whether only budgets for the whole run name it.
  bool NeedsPick = false;
  /// Whether a budget may pick it for a fault of no steps. The IR has no such
  /// fault, and so no pick.
  bool PickIsLost = false;
  SmallVector<SignalId, 1> Picks;
};
using ClaimTable = DenseMap<const Target *, Claim>;

/// Turns the `fault` statements of a scenario into its faults, budgets and
/// strikes.
class ScenarioFaults : Lowering {
public:
  ScenarioFaults(const Lowering &L, Network &Net, Targets &Known,
                 Scenario &Into)
      : Lowering(L), Net(Net), Known(Known), Into(Into) {}

  void add(const Statement &S);
  /// Gives the scenario its strikes.
  ClaimTable finish();

private:
  /// Null if another fault rules this one out, which is an error.
  Claim *claim(const Expr &E, const Target &T, bool NeedsPick);
  void addFault(Fault F, Target &T, SourceRange Range);
  void addBudget(const Statement &S, int64_t Limit, size_t Members);

  Network &Net;
  Targets &Known;
  Scenario &Into;
  unsigned Statements = 0;
  ClaimTable Claims;
  std::vector<std::pair<Strike, Target::Kind>> Strikes;
};

} // namespace unrealc::cle

#endif // UNREALC_LIB_FRONTEND_CLE_SCENARIOFAULTS_H
