//===- InfiniteViolations.cpp - What an infinite run must do --------------===//

#include "InfiniteViolations.h"

#include "unrealc/IR/Temporal.h"

namespace unrealc::search {

InfiniteViolations::InfiniteViolations(const Wiring &Links,
                                       ArrayRef<Formula> Negations)
    : Links(Links), Place(Links.Arch.Signals.size(), NoIndex) {
  const Architecture &Arch = Links.Arch;
  Substitution Import(Ctx, [&](SignalId Id) { return Ctx.var(Id); });
  for (auto [S, Negation] : llvm::zip(Arch.Scenarios, Negations)) {
    SmallVector<Formula> Parts{Import(Negation)};
    for (const Fault &F : S.Faults)
      Parts.push_back(fairnessOf(Ctx, F));
    Violations.push_back(Ctx.all(Parts));
  }
  Offset = reachOf(Violations).Offset;

  auto Add = [&](SignalId Id) {
    if (Id == NoIndex || Place[Id] != NoIndex)
      return;
    auto &List = Arch.Signals[Id].Kind == SignalKind::Output ? Outputs : Others;
    Place[Id] = List.size();
    List.push_back(Id);
  };
  for (SignalId Id : variablesOf(Violations)) {
    Add(Id);
    for (const LinkMode &Mode : Links.LinkModes[Id])
      Add(Mode.source());
  }
}

} // namespace unrealc::search
