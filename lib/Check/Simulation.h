//===- Simulation.h - The runs of an unknown system -------------*- C++ -*-===//
// Faults are constants on a run, so every value is a constant or one of the
// system's decisions, or a gate of a given rule. A decision is a variable: what
// an output is, given a view. A view is all that a process has read so far.
// Symmetric processes share their decisions. A message has no bits, so its
// variable is only a name for the decision, and stands in no clause.

#ifndef UNREALC_LIB_CHECK_SIMULATION_H
#define UNREALC_LIB_CHECK_SIMULATION_H

#include "ClauseList.h"
#include "unrealc/Check/Checker.h"

namespace unrealc::checker {

/// Computes values when they are asked for, with all that they depend on.
class Simulation {
public:
  struct Decision {
    SignalId Output;
    unsigned View;
    Literal Value;
    unsigned Step;
  };

  /// \p Proof has passed validate().
  Simulation(const Architecture &Arch, const Counterexample &Proof,
             ClauseList &Gates, Effort &Work);

  /// Stops the work if the value depends on itself.
  Literal value(unsigned Run, SignalId Signal, unsigned Step);

  /// Those of bits.
  ArrayRef<Decision> decisions() const { return Decisions; }
  /// The message that \p Name stands for; null for a bit or a constant.
  const Decision *message(Literal Name) const {
    auto Found = Messages.find(Name);
    return Found == Messages.end() ? nullptr : &Found->second;
  }
  /// 0 if nothing asked for depends on that decision.
  Literal decision(SignalId Output, unsigned View) const {
    return Decided.lookup({Output, View});
  }

  /// Views that read the same literals are one. View 0 has read nothing, and
  /// every other comes after the one that it extends by a step.
  static constexpr unsigned EmptyView = 0;
  unsigned views() const { return Views.size(); }
  unsigned earlier(unsigned View) const { return Views[View].front(); }
  ArrayRef<Literal> lastRead(unsigned View) const {
    return Views[View].drop_front();
  }

private:
  /// Slots are the signals, then for each process its view through that step.
  struct Cell {
    unsigned Run, Slot, Step;
  };
  static constexpr int Unknown = 0;
  static constexpr int Waiting = INT_MIN;

  int &content(Cell C) {
    return Contents[(size_t{C.Run} * Proof.Depth + C.Step) * Slots + C.Slot];
  }
  int need(Cell C);
  int compute(Cell C);
  int computeView(Cell C);
  Literal computeOutput(Cell C);
  Literal computeGiven(Cell C);
  void decide(SignalId Word, unsigned View, unsigned Step);
  Literal computeChoice(Cell C);
  void reportCycle(Cell C);

  const Architecture &Arch;
  const Counterexample &Proof;
  ClauseList &Gates;
  Effort &Work;
  size_t Slots;
  std::vector<SignalId> ProgramOutputs;
  std::vector<int> Contents;
  std::vector<Cell> Stack;
  Tuples Views;
  std::vector<Decision> Decisions;
  DenseMap<Literal, Decision> Messages;
  DenseMap<std::pair<SignalId, unsigned>, Literal> Decided;
};

/// Stops \p Work if any value of any run depends on itself.
void checkCausality(const Architecture &Arch, const Counterexample &Proof,
                    Effort &Work);

} // namespace unrealc::checker

#endif // UNREALC_LIB_CHECK_SIMULATION_H
