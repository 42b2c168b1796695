//===- Delivery.cpp - What befalls a message ------------------------------===//

#include "unrealc/Explain/Delivery.h"

namespace unrealc {

Deliveries::Deliveries(const Architecture &Arch, const Counterexample &Proof)
    : Arch(Arch), Proof(Proof), UsualSource(Arch.Signals.size(), NoIndex) {
  for (const Scenario &S : Arch.Scenarios)
    for (const Wire &W : S.Wires)
      UsualSource[W.Link] = W.Source;
}

Delivery Deliveries::at(unsigned Index, SignalId Id, unsigned Step) const {
  const Run &R = Proof.Runs[Index];
  const Scenario &S = Arch.Scenarios[R.Scenario];
  const Wire *W = S.wireTo(Id);
  SignalId Source = W ? W->Source : UsualSource[Id];
  if (W) {
    if (W->Fault == NoIndex ||
        !R.choice(S.Faults[W->Fault].Signal, Step).isHigh())
      return {Delivery::Kind::True, Source, {}};
    FaultType Type = S.Faults[W->Fault].Type;
    if (Type != FaultType::Byzantine)
      return {Type == FaultType::StuckAt ? Delivery::Kind::Stuck
                                         : Delivery::Kind::Lost,
              Source,
              {}};
  }
  Choice Value = R.choice(Id, Step);
  if (Source != NoIndex && Value == Choice::copy(Source, Index))
    return {Delivery::Kind::True, Source, {}};
  return {Delivery::Kind::Chosen, Source, Value};
}

} // namespace unrealc
