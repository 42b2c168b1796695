//===- UnknownMachine.h - A machine for the solver to choose ----*- C++ -*-===//

#ifndef UNREALC_LIB_ENGINES_MACHINES_UNKNOWNMACHINE_H
#define UNREALC_LIB_ENGINES_MACHINES_UNKNOWNMACHINE_H

#include "Encoding/Splice.h"
#include "Machine.h"

namespace unrealc::search {

/// A family of machines.
struct MachineShape {
  enum Graph : uint8_t {
    /// Each state leads to the next, and the last to any.
    Lasso,
    /// The same, but each state may have a guard and stay where it is.
    Waiting,
    /// Each state has a guard and goes anywhere.
    Branching,
  };
  enum Guard : uint8_t {
    OneBit,
    /// Any bits of any runs, each high or low. That covers whole values.
    Conjunction,
    /// Two bits, the same in all states, with a successor for each outcome.
    TwoBits,
  };

  unsigned Runs = 1;
  unsigned States = 1;
  Graph Moves = Lasso;
  /// An input may repeat or invert an output of up to this many steps ago; 0
  /// for no echoes. For one run only.
  unsigned Echoes = 0;
  Guard Tests = OneBit;

  std::string describe() const;
};

/// Variables for a machine of a shape, limited to legal and causal ones.
class UnknownMachine {
public:
  UnknownMachine(SatProblem &C, const InfiniteViolations &Target,
                 MachineShape Shape);

  const Machine &literals() const { return Lits; }
  Counterexample decode() const;

private:
  Timeline addTransitions();

  std::vector<Lit> successors(unsigned From);
  SmallVector<Machine::Test, 2> freshTests();
  Machine::Rule ruleFor(unsigned Run, SignalId Id, unsigned State);
  void addTies(unsigned State);

  SatProblem &C;
  const InfiniteViolations &Target;
  const Architecture &Arch;
  MachineShape Shape;
  Machine Lits;
  Timeline Time;
  Splice Runs;
};

} // namespace unrealc::search

#endif // UNREALC_LIB_ENGINES_MACHINES_UNKNOWNMACHINE_H
