//===- Deps.cpp - Dependencies and quantifier ranks -----------------------===//

#include "Influence.h"
#include "unrealc/Transforms/ArchitecturePasses.h"

#include <numeric>

namespace unrealc {

/// By process: the length of the longest chain of strictly smaller deps.
static std::vector<unsigned> rankProcesses(ArrayRef<Process> Processes) {
  std::vector<unsigned> BySize(Processes.size());
  std::iota(BySize.begin(), BySize.end(), 0);
  llvm::stable_sort(BySize, [&](unsigned A, unsigned B) {
    return Processes[A].Deps.size() < Processes[B].Deps.size();
  });
  std::vector<unsigned> Ranks(Processes.size());
  for (unsigned Upper : BySize) {
    ArrayRef<SignalId> Big = Processes[Upper].Deps;
    for (unsigned Lower : BySize) {
      ArrayRef<SignalId> Small = Processes[Lower].Deps;
      if (Small.size() == Big.size())
        break;
      if (Ranks[Lower] >= Ranks[Upper] &&
          std::includes(Big.begin(), Big.end(), Small.begin(), Small.end()))
        Ranks[Upper] = Ranks[Lower] + 1;
    }
  }
  return Ranks;
}

void computeDeps(Architecture &Arch) {
  assert(Arch.Partitioned);
  std::vector<std::vector<SignalId>> Reaching = choicesThatReach(Arch);
  for (auto [P, Deps] : llvm::zip(Arch.Processes, Reaching))
    P.Deps = std::move(Deps);
  std::vector<unsigned> Ranks = rankProcesses(Arch.Processes);
  // An input that no process hears is chosen last, knowing every output.
  unsigned Last = 0;
  for (unsigned Rank : Ranks)
    Last = std::max(Last, Rank + 1);
  for (Signal &S : Arch.Signals)
    S.Rank = S.Kind == SignalKind::Input ? Last : 0;
  for (auto [P, Rank] : llvm::zip(Arch.Processes, Ranks)) {
    for (SignalId Output : P.Writes)
      Arch.Signals[Output].Rank = Rank;
    for (SignalId Id : P.Deps)
      Arch.Signals[Id].Rank = std::min(Arch.Signals[Id].Rank, Rank);
  }
  Arch.HasDeps = true;
}

} // namespace unrealc
