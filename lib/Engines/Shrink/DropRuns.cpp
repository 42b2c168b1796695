//===- DropRuns.cpp - Fewer runs ------------------------------------------===//

#include "Finite.h"
#include "Trial.h"

namespace unrealc::search {

/// The runs in \p Keep. A copy from another run is taken from a kept run that
/// has the same term, or else from its own.
static std::vector<Run> keepOnly(Trial &Current, ArrayRef<unsigned> Keep) {
  Traces Played = Current.play();
  std::vector<Run> Runs = Current.runs();
  for (unsigned Index : Keep) {
    for (auto &[Id, Choices] : Runs[Index].Choices) {
      for (unsigned Step = 0; Step < Choices.size(); ++Step) {
        Choice &C = Choices[Step];
        if (C.isConstant() || llvm::is_contained(Keep, C.Run))
          continue;
        unsigned When = Step - std::min(Step, C.Delay);
        Term Copied = Played.value(C.Run, C.Signal, When);
        const auto *Twin = llvm::find_if(Keep, [&](unsigned Other) {
          return Played.value(Other, C.Signal, When) == Copied;
        });
        C.Run = Twin == Keep.end() ? Index : *Twin;
      }
    }
  }
  return selectRuns(Runs, Keep);
}

/// Keeps the runs whose formulas the solver needs, and those that they copy.
static void keepCore(Trial &Current) {
  Survival System(Current.Target, Current.Messages, Current.Work);
  System.add(Current.runs(), /*Tracked=*/true);
  SatResult Survives = SatResult::Unknown;
  while (Survives == SatResult::Unknown && Current.hasBudget())
    Survives = System.solve();
  if (Survives != SatResult::Unsat)
    return;
  std::vector<unsigned> Core = System.core();
  if (Core.size() == Current.runs().size() ||
      Current.adopt(keepOnly(Current, Core)))
    return;
  for (size_t Next = 0; Next < Core.size(); ++Next)
    for (const auto &[Id, Choices] : Current.runs()[Core[Next]].Choices)
      for (const Choice &C : Choices)
        if (!C.isConstant() && !llvm::is_contained(Core, C.Run))
          Core.push_back(C.Run);
  Current.adopt(selectRuns(Current.runs(), Core));
}

static void dropOneByOne(Trial &Current) {
  for (unsigned Index = Current.runs().size();
       Index-- > 0 && Current.runs().size() > 1 && Current.hasBudget();) {
    std::vector<unsigned> Keep;
    for (unsigned Other = 0; Other < Current.runs().size(); ++Other)
      if (Other != Index)
        Keep.push_back(Other);
    Current.adopt(keepOnly(Current, Keep));
  }
}

/// Looks afresh for a proof of \p Count runs.
static bool splice(Trial &Current, unsigned Count, uint64_t Ticks) {
  std::unique_ptr<Engine> Splicer =
      spliceRuns(Current.Target, Count, Current.Work.Limit);
  std::optional<Counterexample> Found =
      resumeForRuns(Splicer, Current.Work, Ticks);
  if (!Found)
    return false;
  Current.replace(Found->Runs);
  Current.Messages = Bandwidth::Unlimited;
  return true;
}

void dropRuns(Trial &Current) {
  constexpr unsigned MostSpliced = 4;
  if (Current.runs().size() > MostSpliced)
    keepCore(Current);
  // A splice as large as a proof that leans on bandwidth is easier to explain.
  size_t Most = Current.runs().size() -
                (Current.Messages == Bandwidth::Unlimited ? 1 : 0);
  for (unsigned Count = std::min<size_t>(Most, 2);
       Count > 0 && Count <= std::min<size_t>(Most, MostSpliced) &&
       Current.hasBudget();
       ++Count)
    if (splice(Current, Count, Current.Work.left() / 3))
      break;
  dropOneByOne(Current);
}

} // namespace unrealc::search
