//===- Induction.h - A proof by induction on a moment -----------*- C++ -*-===//
//
// The one run of the Counterexample that holds this has two states. R(k) makes
// the choices of state 0 before step k, and those of state 1 from then on.

#ifndef UNREALC_IR_INDUCTION_H
#define UNREALC_IR_INDUCTION_H

#include "unrealc/IR/Counterexample.h"

#include <array>

namespace unrealc {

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

  std::shared_ptr<Context> Ctx = std::make_shared<Context>();
  Formula Invariant;
  /// By part: further runs, with no transitions. Each state lasts one step, and
  /// the last for ever. In the step, state 0 lasts until step k.
  std::array<Counterexample, 3> Helpers;
};

inline Counterexample byInduction(Run Switching, Induction Parts) {
  Counterexample Proof{2, {std::move(Switching)}, inTurn(2)};
  Proof.CountsUnfairRuns = true;
  Proof.Inductive = std::make_shared<const Induction>(std::move(Parts));
  return Proof;
}

/// Calls \p Edit with each run of \p Proof, the helpers of an induction too.
inline void editRuns(Counterexample &Proof, function_ref<void(Run &)> Edit) {
  llvm::for_each(Proof.Runs, Edit);
  if (!Proof.Inductive)
    return;
  auto Parts = std::make_shared<Induction>(*Proof.Inductive);
  for (Counterexample &Helpers : Parts->Helpers)
    llvm::for_each(Helpers.Runs, Edit);
  Proof.Inductive = std::move(Parts);
}

inline std::vector<Run> allRuns(Counterexample Proof) {
  std::vector<Run> Runs;
  editRuns(Proof, [&](const Run &R) { Runs.push_back(R); });
  return Runs;
}

} // namespace unrealc

#endif // UNREALC_IR_INDUCTION_H
