//===- InfiniteViolations.cpp - What an infinite run must do --------------===//

#include "InfiniteViolations.h"

#include "unrealc/IR/Temporal.h"

namespace unrealc::search {

/// \p Normal without the ways to meet it that take for ever.
static Formula settledPart(Context &Ctx, Formula Normal) {
  return BottomUp<Formula>()(
      Normal, [&](Formula F, ArrayRef<Formula> Operands) {
        if (F.is(Op::Always))
          return Ctx.constant(false);
        if (F.is(Op::Release))
          return Ctx.fold(Op::Until, {Operands[1], Ctx.all(Operands)});
        return F.isTemporal() ? Ctx.fold(F.op(), Operands, F.payload()) : F;
      });
}

InfiniteViolations::InfiniteViolations(const Wiring &Links,
                                       ArrayRef<Formula> Negations)
    : Links(Links), Place(Links.Arch.Signals.size(), NoIndex) {
  const Architecture &Arch = Links.Arch;
  Substitution Import(Ctx, [&](SignalId Id) { return Ctx.var(Id); });
  for (auto [S, Negation] : llvm::zip(Arch.Scenarios, Negations)) {
    SmallVector<Formula> Parts{Import(Negation)};
    for (const Fault &F : S.Faults)
      Parts.push_back(fairnessOf(Ctx, F));
    Formula Fairly = Ctx.all(Parts);
    Formula Settled =
        Fairly == Parts[0] ? Ctx.constant(false) : settledPart(Ctx, Parts[0]);
    CountsUnfairRuns |= !Settled.is(Op::False);
    FairViolations.push_back(Fairly);
    Violations.push_back(Ctx.any({Fairly, Settled}));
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
