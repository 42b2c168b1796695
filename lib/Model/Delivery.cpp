//===- Delivery.cpp - What links deliver ----------------------------------===//

#include "unrealc/Model/Delivery.h"

namespace unrealc {

Delivery deliver(const Architecture &Arch, const Run &R, unsigned Index,
                 SignalId Id, unsigned Moment) {
  using Kind = Delivery::Kind;
  const Scenario &S = Arch.Scenarios[R.Scenario];
  // Most links are well at most moments, and then need no list of cases.
  if (const Wire *W = S.wireTo(Id);
      W && llvm::none_of(S.strikesOn(Id), [&](Strike X) {
        return R.choice(X.When, Moment).isHigh();
      }))
    return {Kind::True, Choice::copy(W->Source, Index), nullptr, W->Source};
  LinkCases Cases = S.casesOf(Id);
  const LinkCase &Case = caseThatApplies(
      Cases, [&](SignalId Bit) { return R.choice(Bit, Moment).isHigh(); });
  SignalId Source = Cases.back().Copied;
  if (Case.What == LinkCase::Free)
    return {Kind::Chosen, R.choice(Id, Moment), Case.Cause, Source};
  if (Case.What == LinkCase::Silence)
    return {Kind::Lost, Choice(), Case.Cause, Source};
  return {Case.Delay ? Kind::Stale : Kind::True,
          Choice::copy(Case.Copied, Index, Case.Delay), Case.Cause, Source};
}

Delivery Deliveries::at(unsigned Run, SignalId Id, unsigned Moment) const {
  Delivery D = deliver(Arch, Proof.Runs[Run], Run, Id, Moment);
  if (D.Source == NoIndex)
    D.Source = UsualSource[Id];
  if (D.Source != NoIndex && D.Value == Choice::copy(D.Source, Run))
    D.What = Delivery::Kind::True;
  return D;
}

Counterexample choicesOf(const Architecture &Arch, const Trace &Whole) {
  const auto &[Scenario, Steps, LoopStart] = Whole;
  Counterexample Proof{static_cast<unsigned>(Steps.size()), {{Scenario, {}}}};
  Run &R = Proof.Runs[0];
  for (unsigned Step = 0; Step < Steps.size(); ++Step) {
    // Control bits decide which links are free, so they go first.
    for (SignalId Id : Steps[Step].set_bits())
      if (Arch.Signals[Id].Kind == SignalKind::Control)
        R.choose(Id, Step, Choice::constant(true));
    for (SignalId Id : Steps[Step].set_bits())
      if (Arch.Signals[Id].Kind != SignalKind::Output &&
          isChosen(Arch, R, Id, Step))
        R.choose(Id, Step, Choice::constant(true));
    if (LoopStart)
      Proof.Transitions.push_back(
          {{{}, Step + 1 < Steps.size() ? Step + 1 : *LoopStart}});
  }
  return Proof;
}

std::vector<const Fault *> idlePicks(const Architecture &Arch, const Run &R) {
  std::vector<const Fault *> Idle;
  for (const Fault &F : Arch.Scenarios[R.Scenario].Faults)
    if (F.Pick != NoIndex && R.admits(F) && !R.raises(F.Signal))
      Idle.push_back(&F);
  return Idle;
}

} // namespace unrealc
