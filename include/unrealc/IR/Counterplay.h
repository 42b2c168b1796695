//===- Counterplay.h - An environment made of gates -------------*- C++ -*-===//

#ifndef UNREALC_IR_COUNTERPLAY_H
#define UNREALC_IR_COUNTERPLAY_H

#include "unrealc/IR/Counterexample.h"

namespace unrealc {

/// A strategy of the environment that sees the outputs, and wins one run
/// against any. Its variables are the signals, and then its registers, which
/// start low.
struct Counterplay {
  std::shared_ptr<Context> Ctx = std::make_shared<Context>();
  /// For bits of inputs, links and controls; what is not listed is low. A gate
  /// reads registers, and the outputs of Moore processes.
  std::map<SignalId, Formula> Choices;
  /// By register. A gate reads registers and outputs.
  std::vector<Formula> Updates;

  std::vector<Formula> roots() const {
    std::vector<Formula> Roots = Updates;
    llvm::append_range(Roots, llvm::make_second_range(Choices));
    return Roots;
  }
};

/// The claim that each play violates one of \p Scenarios.
inline Counterexample byStrategy(ArrayRef<unsigned> Scenarios,
                                 Counterplay Gates) {
  Counterexample Proof{1, {}, inTurn(1)};
  for (unsigned Scenario : Scenarios)
    Proof.Runs.push_back({Scenario, {}});
  Proof.Play = std::make_shared<const Counterplay>(std::move(Gates));
  return Proof;
}

} // namespace unrealc

#endif
