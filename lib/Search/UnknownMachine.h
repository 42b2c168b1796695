//===- UnknownMachine.h - A machine for the solver to choose ----*- C++ -*-===//

#ifndef UNREALC_LIB_SEARCH_UNKNOWNMACHINE_H
#define UNREALC_LIB_SEARCH_UNKNOWNMACHINE_H

#include "Machine.h"
#include "Splice.h"

namespace unrealc::engine {

/// A family of machines.
struct MachineShape {
  unsigned Runs = 1;
  unsigned States = 1;
  /// Each state may test one output and go either way. If not, the states form
  /// a lasso.
  bool Branches = false;
  /// An input may repeat or invert an output. For one run only.
  bool Echoes = false;

  std::string describe() const;
};

/// Variables for a machine of a shape, limited to legal and causal ones.
class UnknownMachine {
public:
  UnknownMachine(Circuit &C, const InfiniteGoal &Target, MachineShape Shape);

  const Machine &literals() const { return Lits; }
  Counterexample decode() const;

private:
  Timeline addTransitions();
  std::vector<Lit> oneOf(unsigned Count);
  Machine::Rule ruleFor(unsigned Run, SignalId Id, unsigned State);
  void addTies(unsigned State);

  Circuit &C;
  const InfiniteGoal &Target;
  const Architecture &Arch;
  MachineShape Shape;
  Machine Lits;
  Timeline Time;
  Splice Runs;
};

} // namespace unrealc::engine

#endif // UNREALC_LIB_SEARCH_UNKNOWNMACHINE_H
