//===- UnknownRun.h - A run for the solver to choose ------------*- C++ -*-===//

#ifndef UNREALC_LIB_ENGINES_ENCODING_UNKNOWNRUN_H
#define UNREALC_LIB_ENGINES_ENCODING_UNKNOWNRUN_H

#include "unrealc/Engines/SatProblem.h"
#include "unrealc/IR/Counterexample.h"
#include "unrealc/Model/Wiring.h"

namespace unrealc::search {

/// The moments at which the environment chooses, and which can follow which.
/// For a prefix they are its steps.
struct Timeline {
  struct Edge {
    unsigned From;
    Lit Taken;
  };
  /// By moment: the edges that lead to it.
  std::vector<SmallVector<Edge, 1>> Into;

  unsigned size() const { return Into.size(); }
  /// Whether each moment follows just the one before it, as in a prefix.
  bool isLine() const;
  static Timeline ofSteps(unsigned Depth);
};

using LinkState = Route<SatProblem>;

/// Variables for a run's scenario, faults and inputs, limited to legal ones.
class UnknownRun {
public:
  UnknownRun(SatProblem &C, const Wiring &Links, const Timeline &Time);

  Lit inScenario(unsigned Scenario) const { return Scenarios[Scenario]; }
  /// The level of a control bit, or a bit chosen for an input or link.
  Lit bit(SignalId Id, unsigned Moment);
  LinkState state(SignalId Link, unsigned Moment);
  /// The bit that \p Id, which is no output, carries at \p Step of a prefix. \p
  /// ValueOf gives that of a signal that it copies.
  Lit value(SignalId Id, unsigned Step,
            function_ref<Lit(SignalId, unsigned Step)> ValueOf);

  /// The scenario, the faults and the chosen bits of the model.
  Run decode() const;

private:
  llvm::MutableArrayRef<Lit> bitsOf(SignalId Id) {
    return {&Bits[size_t{Id} * Time.size()], Time.size()};
  }
  void addWord(SignalId Id, unsigned Moment);
  void addFaults(SignalId Owner);
  void limitDuration(const Fault &F, Lit Applies);
  void chargeBudget(const FaultMode &Mode);

  SatProblem &C;
  const Wiring &Links;
  const Timeline &Time;
  std::vector<Lit> Scenarios;
  std::vector<Lit> Sets;
  /// By signal and moment; 0 until it is asked for.
  std::vector<Lit> Bits;
  /// By scenario, budget and moment: the faults that have bits so far.
  std::map<std::tuple<unsigned, unsigned, unsigned>, Counter<Lit>> Spent;
};

} // namespace unrealc::search

#endif // UNREALC_LIB_ENGINES_ENCODING_UNKNOWNRUN_H
