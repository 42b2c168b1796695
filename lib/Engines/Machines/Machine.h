//===- Machine.h - A reactive environment, as literals ----------*- C++ -*-===//

#ifndef UNREALC_LIB_ENGINES_MACHINES_MACHINE_H
#define UNREALC_LIB_ENGINES_MACHINES_MACHINE_H

#include "Encoding/InfiniteViolations.h"
#include "unrealc/Engines/SatProblem.h"

namespace unrealc::search {

/// What the system does on each run: a prefix, then a loop for ever.
struct OutputLasso {
  unsigned LoopStart = 0;
  /// By step, then by run and place in InfiniteViolations::Outputs.
  std::vector<std::vector<Lit>> Steps;

  unsigned period() const { return Steps.size() - LoopStart; }
  const std::vector<Lit> &at(unsigned Step) const {
    return Steps[Step < LoopStart ? Step
                                  : LoopStart + (Step - LoopStart) % period()];
  }
};

/// An environment over a few runs. Its literals are variables while it is being
/// synthesised, and constants while a system is sought that survives it.
struct Machine {
  /// An output, by its index in a step of an OutputLasso.
  struct Reading {
    unsigned Output;
    unsigned Delay;
    Lit Used;
  };
  /// A signal is the one reading in use, or low if none is; inverted or not.
  struct Rule {
    Lit Inverted = FalseLit;
    SmallVector<Reading, 1> Readings;
  };
  /// An output of this step is as stated.
  struct Condition {
    unsigned Output;
    bool High;
    Lit Used;
  };
  /// Holds if all of its conditions in use do.
  using Test = SmallVector<Condition, 2>;
  struct State {
    /// By run and place in InfiniteViolations::Others.
    std::vector<Rule> Rules;
    SmallVector<Test, 2> Tests;
    /// By the outcomes of the tests, one bit each: a literal for each state
    /// that may come next.
    std::vector<std::vector<Lit>> Next;
    /// Two outputs, and when they must be equal.
    std::vector<std::tuple<unsigned, unsigned, Lit>> Ties;
  };

  /// By run and scenario.
  std::vector<std::vector<Lit>> InScenario;
  std::vector<State> States;

  /// The machine of the model of \p C, in constants.
  Machine instance(const SatProblem &C) const;
  /// Whether \p System, which ignores what it hears, breaks a tie or lets some
  /// run violate its formula.
  Lit defeats(SatProblem &C, const InfiniteViolations &Target,
              const OutputLasso &System) const;
};

} // namespace unrealc::search

#endif // UNREALC_LIB_ENGINES_MACHINES_MACHINE_H
