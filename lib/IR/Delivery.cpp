//===- Delivery.cpp - What links deliver ----------------------------------===//

#include "unrealc/IR/Delivery.h"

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
  const LinkCase &Case = *llvm::find_if(Cases, [&](const LinkCase &C) {
    return llvm::all_of(
        C.Guard, [&](SignalId Bit) { return R.choice(Bit, Moment).isHigh(); });
  });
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

Formula fairnessOf(Context &Ctx, const Fault &F) {
  Formula Low = Ctx.negate(Ctx.var(F.Signal)), Fair = Ctx.constant(true);
  if (F.Lasts->has(Duration::Recovers))
    Fair = Ctx.always(Ctx.eventually(Low));
  if (F.Lasts->has(Duration::Ends))
    Fair = Ctx.eventually(Ctx.always(Low));
  return F.Pick == NoIndex ? Fair
                           : Ctx.any({Ctx.negate(Ctx.var(F.Pick)), Fair});
}

bool isHiddenLiar(const Fault &F, const std::vector<bool> &Mentioned,
                  const std::vector<bool> &Read) {
  return F.Type->Does.From == Effect::Anything &&
         F.Lasts->has(Duration::StaysHigh) && !F.Type->Gradual &&
         !Mentioned[F.Signal] && !Read[F.Signal];
}

} // namespace unrealc
