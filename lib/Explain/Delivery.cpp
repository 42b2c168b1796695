//===- Delivery.cpp - What befalls a message ------------------------------===//

#include "unrealc/Explain/Delivery.h"

namespace unrealc {

Deliveries::Deliveries(const Architecture &Arch, const Counterexample &Proof)
    : Arch(Arch), Proof(Proof), UsualSource(Arch.usualSources()) {}

Delivery Deliveries::at(unsigned Index, SignalId Id, unsigned Step) const {
  const Run &R = Proof.Runs[Index];
  const Scenario &S = Arch.Scenarios[R.Scenario];
  const Wire *W = S.wireTo(Id);
  SignalId Source = W ? W->Source : UsualSource[Id];
  const Fault *F = W ? R.strike(S, *W, Step) : nullptr;
  if (W && !F)
    return {Delivery::Kind::True, Source, {}};
  if (F && F->Type != FaultType::Byzantine) {
    bool Sticks = F->Type == FaultType::StuckAt;
    return {Sticks ? Delivery::Kind::Stuck : Delivery::Kind::Lost, Source, {}};
  }
  Choice Value = R.choice(Id, Step);
  if (Source != NoIndex && Value == Choice::copy(Source, Index))
    return {Delivery::Kind::True, Source, {}};
  return {Delivery::Kind::Chosen, Source, Value};
}

} // namespace unrealc
