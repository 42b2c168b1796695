//===- UnknownMachine.h - A machine for the solver to choose ----*- C++ -*-===//

#ifndef UNREALC_LIB_SEARCH_INFINITE_UNKNOWNMACHINE_H
#define UNREALC_LIB_SEARCH_INFINITE_UNKNOWNMACHINE_H

#include "Encoding/Splice.h"
#include "Machine.h"

namespace unrealc::search {

/// A family of machines.
struct MachineShape {
  enum Graph : uint8_t {
    /// Each state leads to the next, and the last to any.
    Lasso,
    /// The same, but each state may test one output and stay where it is.
    Waiting,
    /// Each state tests one output and goes anywhere.
    Branching,
  };

  unsigned Runs = 1;
  unsigned States = 1;
  Graph Moves = Lasso;
  /// An input may repeat or invert an output. For one run only.
  bool Echoes = false;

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
  std::vector<Lit> oneOf(unsigned Count);
  std::vector<Lit> successors(unsigned From);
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

#endif // UNREALC_LIB_SEARCH_INFINITE_UNKNOWNMACHINE_H
