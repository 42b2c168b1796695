//===- Trial.cpp - Trying changes to a counterexample ---------------------===//

#include "Trial.h"

#include "unrealc/Support/Halves.h"

namespace unrealc::search {

bool Trial::adopt(std::vector<Run> Candidate) {
  if (!hasBudget())
    return false;
  Survival System(Target, Messages, Work);
  System.add(Candidate);
  SatResult Survives = System.solve();
  while (Survives == SatResult::Unknown && hasBudget())
    Survives = System.solve();
  if (Survives == SatResult::Unsat)
    Runs = std::move(Candidate);
  return Survives == SatResult::Unsat;
}

void Trial::adoptMost(size_t Count,
                      function_ref<bool(size_t, std::vector<Run> &)> Apply) {
  tryInHalves(Count, [&](size_t Begin, size_t End) {
    if (!hasBudget())
      return true;
    std::vector<Run> Candidate = Runs;
    bool Changed = false;
    for (size_t Edit = Begin; Edit < End; ++Edit)
      Changed |= Apply(Edit, Candidate);
    return !Changed || adopt(std::move(Candidate));
  });
}

std::vector<Run> selectRuns(ArrayRef<Run> Runs, ArrayRef<unsigned> Order) {
  std::vector<unsigned> Number(Runs.size(), NoIndex);
  std::vector<Run> Selected;
  for (unsigned Old : Order) {
    Number[Old] = Selected.size();
    Selected.push_back(Runs[Old]);
  }
  for (Run &R : Selected) {
    for (auto &[Id, Choices] : R.Choices) {
      for (Choice &C : Choices) {
        C.Run = C.isConstant() ? 0 : Number[C.Run];
        assert(C.Run != NoIndex);
      }
    }
  }
  return Selected;
}

} // namespace unrealc::search
