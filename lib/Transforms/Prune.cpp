//===- Prune.cpp - Dropping what reaches no formula -----------------------===//

#include "Influence.h"
#include "Renumber.h"
#include "unrealc/IR/Walk.h"
#include "unrealc/Transforms/ArchitecturePasses.h"

namespace unrealc {

void prune(Architecture &Arch) {
  assert(Arch.Partitioned);
  auto AlwaysHolds = [&](const Scenario &S) {
    return S.formula(*Arch.Ctx).is(Op::True);
  };
  if (llvm::all_of(Arch.Scenarios, AlwaysHolds))
    Arch.Scenarios.resize(std::min<size_t>(Arch.Scenarios.size(), 1));
  else
    llvm::erase_if(Arch.Scenarios, AlwaysHolds);

  std::vector<Formula> Roots = Arch.requirements();
  for (const Scenario &S : Arch.Scenarios) {
    for (SignalId Id : S.Recovering)
      Roots.push_back(Arch.Ctx->var(Id));
    // A selector that paths only want low can be low. Any other may decide
    // whether one run can serve two scenarios.
    for (Formula Part : flatten(Op::And, S.Path))
      if (!Part.is(Op::Not) || !Part[0].is(Op::Var))
        Roots.push_back(Part);
  }
  renumberSignals(Arch, coneOf(Arch, variablesOf(Roots)));
}

} // namespace unrealc
