//===- GivenOutputs.cpp - Rules become definitions ------------------------===//

#include "Definitions.h"
#include "unrealc/IR/Walk.h"
#include "unrealc/Transforms/ArchitecturePasses.h"

namespace unrealc {

/// \p Defined, each after those that it reads in the same step.
static std::vector<SignalId> inOrderOfUse(const Architecture &Arch,
                                          ArrayRef<SignalId> Defined) {
  auto Awaited = [&](Formula F) -> ArrayRef<Formula> {
    if (F.is(Op::Var) && Arch.Signals[F.var()].Definition)
      return Arch.Signals[F.var()].Definition;
    return F.is(Op::Previous) ? ArrayRef<Formula>() : F.operands();
  };
  std::vector<Formula> Roots;
  for (SignalId Id : Defined)
    Roots.push_back(Arch.Ctx->var(Id));
  std::vector<SignalId> Order = variablesInOrderOfUse(Roots, Awaited);
  llvm::erase_if(Order,
                 [&](SignalId Id) { return !Arch.Signals[Id].Definition; });
  return Order;
}

void defineGivenOutputs(Architecture &Arch, Definitions &Out) {
  if (!Arch.hasRules())
    return;
  Context &Ctx = *Arch.Ctx;
  for (Process &P : Arch.Processes)
    llvm::erase_if(P.Writes,
                   [&](SignalId Id) { return bool(Arch.Signals[Id].Given); });
  // From here on a choice may be any code, and a rule expects a value.
  Substitution AsValues(Ctx, [&](SignalId Id) {
    return Arch.Signals[Id].Kind == SignalKind::Output && Arch.Signals[Id].Given
               ? Ctx.var(Id)
               : usedBit(Arch, Id);
  });
  std::vector<std::pair<SignalId, Rule>> Rules;
  for (SignalId Id = 0; Id < Arch.Signals.size(); ++Id)
    if (Rule R = Arch.Signals[Id].Given)
      Rules.push_back({Id, {AsValues(R.Value), R.IsNow, R.StartsHigh}});
  for (auto [Id, R] : Rules) {
    if (!R.IsNow) {
      // All is low before step 0, so what starts high is stored inverted.
      Formula AsIs = Ctx.constant(!R.StartsHigh);
      SignalId Next = Out.add("next(" + Arch.Signals[Id].Name + ")",
                              SignalKind::Defined, Id);
      R.Value =
          Ctx.iff(Ctx.previous(Out.define(Next, Ctx.iff(R.Value, AsIs))), AsIs);
    }
    Out.define(Id, R.Value);
    Signal &S = Arch.Signals[Id];
    S.Given = {};
    S.Writer = NoIndex;
    S.Private = S.StartsLow = false;
  }
  Out.Order = inOrderOfUse(Arch, Out.Order);
}

} // namespace unrealc
