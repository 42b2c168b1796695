//===- UnknownRun.cpp - A run for the solver to choose --------------------===//

#include "UnknownRun.h"

namespace unrealc::search {

Timeline Timeline::ofSteps(unsigned Depth) {
  Timeline Time;
  Time.Into.resize(Depth);
  for (unsigned Step = 1; Step < Depth; ++Step)
    Time.Into[Step].push_back({Step - 1, TrueLit});
  return Time;
}

bool Timeline::isLine() const {
  for (unsigned To = 0; To < size(); ++To)
    if (Into[To].size() != std::min(To, 1U) ||
        (To > 0 &&
         (Into[To][0].From != To - 1 || Into[To][0].Taken != TrueLit)))
      return false;
  return true;
}

UnknownRun::UnknownRun(SatProblem &C, const Wiring &Links, const Timeline &Time)
    : C(C), Links(Links), Time(Time),
      Bits(Links.Arch.Signals.size() * Time.size()) {
  size_t Count = Links.Arch.Scenarios.size();
  for (size_t Index = 0; Index < Count; ++Index)
    Scenarios.push_back(Count == 1 ? TrueLit : C.fresh());
  C.addClause(Scenarios);
  C.addAtMostOne(Scenarios);
  for (const std::vector<unsigned> &Set : Links.ScenarioSets) {
    // Exactly one scenario holds, so the smaller side says it all.
    bool Complement = 2 * Set.size() > Count;
    SmallVector<Lit> Side;
    for (unsigned Index = 0; Index < Count; ++Index)
      if (std::binary_search(Set.begin(), Set.end(), Index) != Complement)
        Side.push_back(Scenarios[Index]);
    Sets.push_back(Complement ? -C.any(Side) : C.any(Side));
  }
}

Lit UnknownRun::bit(SignalId Id, unsigned Moment) {
  Lit &Known = Bits[size_t{Id} * Time.size() + Moment];
  if (Known)
    return Known;
  if (Links.Arch.Signals[Id].Kind == SignalKind::Control)
    addFault(Id);
  else
    Known = C.fresh();
  return Known;
}

void UnknownRun::addFault(SignalId Id) {
  llvm::MutableArrayRef<Lit> High(&Bits[size_t{Id} * Time.size()], Time.size());
  SmallVector<Lit> Named;
  for (const FaultMode &Mode : Links.FaultModes[Id])
    Named.push_back(Sets[Mode.Scenarios]);
  for (Lit &L : High) {
    L = C.fresh();
    C.addClause({-L, C.any(Named)});
  }
  for (const FaultMode &Mode : Links.FaultModes[Id]) {
    Lit Applies = Sets[Mode.Scenarios];
    const Duration &Lasts = *Mode.Rules->Lasts;
    if (Lasts.has(Duration::StaysHigh))
      for (unsigned To = 0; To < Time.size(); ++To)
        for (auto [From, Taken] : Time.Into[To])
          C.addClause({-Applies, -Taken, -High[From], High[To]});
    if (Lasts.has(Duration::Bounded))
      limitStreak(High, Mode.Rules->Bound, Applies);
    if (Lasts.has(Duration::OneStretch))
      limitToOneStretch(High, Applies);
  }
}

void UnknownRun::limitStreak(ArrayRef<Lit> High, unsigned Bound, Lit Applies) {
  // By moment: it ends a streak of this length. One longer than the timeline
  // never ends.
  SmallVector<Lit> Streak(High.begin(), High.end());
  unsigned TooLong = std::min(Bound, Time.size()) + 1;
  bool IsLine = Time.isLine();
  for (unsigned Length = 1; Length < TooLong;) {
    // On a line two streaks join, so a long one takes few rounds.
    unsigned Gain = IsLine ? std::min(Length, TooLong - Length) : 1;
    SmallVector<Lit> Longer;
    for (unsigned To = 0; To < Time.size(); ++To) {
      SmallVector<Lit> Ways;
      if (!IsLine)
        for (auto [From, Taken] : Time.Into[To])
          Ways.push_back(C.all({Taken, Streak[From], High[To]}));
      else if (To >= Gain)
        Ways.push_back(C.all({Streak[To - Gain], Streak[To]}));
      Longer.push_back(C.any(Ways));
    }
    Streak = Longer;
    Length += Gain;
  }
  for (Lit Ends : Streak)
    C.addClause({-Applies, -Ends});
}

void UnknownRun::limitToOneStretch(ArrayRef<Lit> High, Lit Applies) {
  SmallVector<Lit> Over;
  for (Lit L : High) {
    Over.push_back(C.fresh());
    C.addClause({-Applies, -Over.back(), -L});
  }
  for (unsigned To = 0; To < Time.size(); ++To) {
    for (auto [From, Taken] : Time.Into[To]) {
      C.addClause({-Taken, -High[From], High[To], Over[To]});
      C.addClause({-Taken, -Over[From], Over[To]});
    }
  }
}

LinkState UnknownRun::state(SignalId Link, unsigned Moment) {
  LinkState State;
  auto LiteralOf = [&](const LinkCase &Case) -> Lit & {
    if (Case.What != LinkCase::Copy)
      return Case.What == LinkCase::Free ? State.Chosen : State.Lost;
    for (auto &[Signal, Delay, Applies] : State.Copies)
      if (Signal == Case.Copied && Delay == Case.Delay)
        return Applies;
    State.Copies.push_back({Case.Copied, Case.Delay, FalseLit});
    return State.Copies.back().Applies;
  };
  for (const LinkMode &Mode : Links.LinkModes[Link])
    forEachCase(
        C, Mode.Cases, [&](SignalId Bit) { return bit(Bit, Moment); },
        [&](const LinkCase &Case, Lit Applies) {
          Lit &Known = LiteralOf(Case);
          Known = C.any({Known, C.all({Sets[Mode.Scenarios], Applies})});
        });
  return State;
}

Lit UnknownRun::value(SignalId Id, unsigned Step,
                      function_ref<Lit(SignalId, unsigned)> ValueOf) {
  if (Links.usualSource(Id) == NoIndex)
    return bit(Id, Step);
  LinkState State = state(Id, Step);
  SmallVector<Lit> Ways;
  if (State.Chosen != FalseLit)
    Ways.push_back(C.all({State.Chosen, bit(Id, Step)}));
  for (auto [Signal, Delay, Applies] : State.Copies)
    if (Delay <= Step)
      Ways.push_back(C.all({Applies, ValueOf(Signal, Step - Delay)}));
  return C.any(Ways);
}

Run UnknownRun::decode() const {
  Run R;
  R.Scenario = llvm::find_if(Scenarios, [&](Lit L) { return C.value(L); }) -
               Scenarios.begin();
  auto AddHighBits = [&](bool OfControls) {
    for (SignalId Id = 0; Id < Links.Arch.Signals.size(); ++Id)
      for (unsigned Moment = 0; Moment < Time.size(); ++Moment)
        if (Lit L = Bits[size_t{Id} * Time.size() + Moment];
            L && C.value(L) && Links.LinkModes[Id].empty() == OfControls &&
            (OfControls || isChosen(Links.Arch, R, Id, Moment)))
          R.choose(Id, Moment, Choice::constant(true));
  };
  AddHighBits(/*OfControls=*/true);
  for (const Fault &F : Links.Arch.Scenarios[R.Scenario].Faults)
    if (Links.isHiddenLiar(F))
      R.Choices[F.Signal].assign(Time.size(), Choice::constant(true));
  AddHighBits(/*OfControls=*/false);

  return R;
}

} // namespace unrealc::search
