//===- ClosedLoop.h - A protocol, its links and its faults ------*- C++ -*-===//

#ifndef UNREALC_CHECK_CLOSEDLOOP_H
#define UNREALC_CHECK_CLOSEDLOOP_H

#include "unrealc/IR/Trace.h"
#include "unrealc/IR/Walk.h"
#include "unrealc/Ltl/FindLasso.h"

namespace unrealc {

/// One scenario of a design. The free variables are the environment's choices,
/// and the outputs that are not given.
struct ClosedLoop : ltl::TransitionSystem {
  ClosedLoop(const Architecture &Arch, unsigned Scenario, Effort &Work);

  unsigned Scenario;
  /// By signal: its value in the current step.
  std::vector<Formula> Values;
  /// For each bit that is chosen: its free variable, which may spell an unused
  /// code.
  std::map<SignalId, Formula> Picks;
  /// The choices of the current step keep the limits of the faults. A prefix
  /// that meets this at each step extends to a fair run.
  Formula Legal;
  Formula Fair;
  /// A register that is high from step 1 on.
  Formula Started;

  /// What a register remembers: "before" of one signal, say.
  struct Purpose {
    /// Empty for an output, whose register is high where it differs from its
    /// start.
    StringRef Role;
    SmallVector<SignalId, 1> About;
  };
  /// By variable.
  std::vector<Purpose> Purposes;

  /// A free variable, which is a register once it has an update.
  Formula addVariable(StringRef Role = "", ArrayRef<SignalId> About = {}) {
    Updates.emplace_back();
    Purposes.push_back({Role, {About.begin(), About.end()}});
    return Ctx.var(Updates.size() - 1);
  }
  /// \p F, which speaks of signals, in terms of the variables.
  Formula import(Formula F) { return (*Import)(F); }
  /// Gives each output that is a gate a variable, and leaves the gate to
  /// Definitions. Comes before violation().
  void nameOutputs(const Architecture &Arch);
  /// The assumptions of \p S hold, and not its guarantees.
  Formula violation(const unrealc::Scenario &S);
  /// Treats step 0 apart in each update. A register that is read only there, as
  /// that of a fixed input may be, then drops out.
  void splitFirstStep();
  Trace traceOf(const ltl::Lasso &Model) const;

private:
  void forgetImports();

  std::optional<Substitution> Import;
};

} // namespace unrealc

#endif
