//===- Proof.h - The kinds of proof that no system exists -------*- C++ -*-===//

#ifndef UNREALC_IR_PROOF_H
#define UNREALC_IR_PROOF_H

#include "unrealc/IR/Counterexample.h"
#include "unrealc/Support/Match.h"
#include <array>

namespace unrealc {

/// Runs with no transitions, whose steps settle a violation.
struct FiniteRuns : Counterexample {};

/// Runs that one machine plays for ever.
struct InfiniteRuns : Counterexample {};

/// An induction on a moment k, about the runs R(k).
struct Induction {
  enum Part : uint8_t {
    Base,  ///< The invariant holds on R(0).
    Step,  ///< If it holds on R(k), then on R(k+1).
    Limit, ///< It fails on R(infinity).
  };
  static constexpr std::array<Part, 3> Parts{Base, Step, Limit};
  static StringRef nameOf(Part Which) {
    return Which == Base ? "base" : Which == Step ? "step" : "limit";
  }
  /// How many runs R stand before the helpers of a part, as copies count them.
  static unsigned ownRuns(Part Which) { return Which == Step ? 2 : 1; }
  static constexpr unsigned States = 2;

  /// The runs of a well-formed part, R first, with a state for each of \p Steps
  /// steps. Only the step depends on \p Moment, which is k.
  Counterexample runsOf(Part Which, unsigned Moment, unsigned Steps) const;

  /// R(k) makes the choices of state 0 before step k, and those of state 1 from
  /// then on.
  Run Switching;
  std::shared_ptr<Context> Ctx = std::make_shared<Context>();
  Formula Invariant;
  /// By part: further runs, with no transitions. Each state lasts one step, and
  /// the last for ever. In the step, state 0 lasts until step k.
  std::array<Counterexample, 3> Helpers;
};

/// A strategy of the environment that sees the outputs, and against any makes a
/// run that violates one of Scenarios. Its variables are the signals, and then
/// its registers, which start low.
struct Counterplay {
  std::vector<unsigned> Scenarios;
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

/// Only a claim: a verdict takes a Checked<Proof>.
using Proof = std::variant<FiniteRuns, InfiniteRuns, Induction, Counterplay>;

inline Proof proofBy(Counterexample Runs) {
  return Runs.isInfinite() ? Proof(InfiniteRuns{std::move(Runs)})
                           : Proof(FiniteRuns{std::move(Runs)});
}

/// Null unless \p Claim is just runs, finite or infinite.
const Counterexample *runsOf(const Proof &Claim);

/// Calls \p Edit with each run of \p Claim. A strategy has one with no choices
/// for each of its scenarios.
void editRuns(Proof &Claim, function_ref<void(Run &)> Edit);

} // namespace unrealc

#endif // UNREALC_IR_PROOF_H
