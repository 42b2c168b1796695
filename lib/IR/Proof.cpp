//===- Proof.cpp - The kinds of proof that no system exists ---------------===//

#include "unrealc/IR/Proof.h"

namespace unrealc {

/// The run that does at each step what \p Model does in the state of that step.
static Run replayed(const Run &Model, unsigned Steps,
                    function_ref<unsigned(unsigned)> StateAt) {
  Run Result{Model.Scenario, {}};
  for (const auto &Entry : Model.Choices)
    for (unsigned Step = 0; Step < Steps; ++Step)
      Result.choose(Entry.first, Step,
                    Model.choice(Entry.first, StateAt(Step)));
  return Result;
}

Counterexample Induction::runsOf(Part Which, unsigned Moment,
                                 unsigned Steps) const {
  Counterexample Result{Steps, {}, inTurn(Steps), /*CountsUnfairRuns=*/true};
  auto AddR = [&](unsigned K) {
    Result.Runs.push_back(replayed(
        Switching, Steps, [&](unsigned At) { return At < K ? 0 : 1; }));
  };
  bool IsStep = Which == Step;
  AddR(IsStep ? Moment : Which == Base ? 0 : Steps);
  if (IsStep)
    AddR(Moment + 1);
  for (const Run &Helper : Helpers[Which].Runs)
    Result.Runs.push_back(replayed(Helper, Steps, [&](unsigned At) {
      if (IsStep)
        At = At < Moment ? 0 : At - Moment + 1;
      return std::min(At, Helpers[Which].Depth - 1);
    }));
  return Result;
}

const Counterexample *runsOf(const Proof &Claim) {
  using Runs = const Counterexample *;
  return match(
      Claim, [](const Counterexample &Own) { return &Own; },
      [](const Induction &) { return Runs(); },
      [](const Counterplay &) { return Runs(); });
}

void editRuns(Proof &Claim, function_ref<void(Run &)> Edit) {
  match(
      Claim, [&](Counterexample &Own) { llvm::for_each(Own.Runs, Edit); },
      [&](Induction &Own) {
        Edit(Own.Switching);
        for (Counterexample &Helpers : Own.Helpers)
          llvm::for_each(Helpers.Runs, Edit);
      },
      [&](Counterplay &Own) {
        for (unsigned &Scenario : Own.Scenarios) {
          Run Named{Scenario, {}};
          Edit(Named);
          Scenario = Named.Scenario;
        }
      });
}

} // namespace unrealc
