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
    if (Mode.Lasts == Duration::Permanent)
      for (unsigned To = 0; To < Time.size(); ++To)
        for (auto [From, Taken] : Time.Into[To])
          C.addClause({-Applies, -Taken, -High[From], High[To]});
    if (Mode.Lasts == Duration::Bursts || Mode.Lasts == Duration::Transient)
      limitStreak(High, Mode.Bound, Applies);
    if (Mode.Lasts == Duration::Transient)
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
  auto Add = [&](Lit &To, Lit Way) {
    To = To == FalseLit ? Way : C.any({To, Way});
  };
  for (const LinkMode &Mode : Links.LinkModes[Link]) {
    Lit Applies = Sets[Mode.Scenarios];
    if (Mode.Source == NoIndex) {
      Add(State.Chosen, Applies);
      continue;
    }
    if (Mode.Fault != NoIndex) {
      Lit High = bit(Mode.Fault, Moment);
      Add(Mode.Type == FaultType::Byzantine ? State.Chosen
          : Mode.Type == FaultType::StuckAt ? State.Stuck
                                            : State.Lost,
          C.all({Applies, High}));
      Applies = C.all({Applies, -High});
    }
    auto *Known = llvm::find_if(
        State.Delivers, [&](auto Entry) { return Entry.first == Mode.Source; });
    if (Known == State.Delivers.end())
      State.Delivers.emplace_back(Mode.Source, Applies);
    else
      Add(Known->second, Applies);
  }
  return State;
}

bool UnknownRun::bitValue(SignalId Id, unsigned Moment) const {
  Lit L = Bits[size_t{Id} * Time.size() + Moment];
  return L && C.value(L);
}

bool UnknownRun::isChosen(SignalId Link, unsigned Moment) const {
  for (const LinkMode &Mode : Links.LinkModes[Link])
    if (C.value(Sets[Mode.Scenarios]))
      return Mode.Source == NoIndex ||
             (Mode.Fault != NoIndex && Mode.Type == FaultType::Byzantine &&
              bitValue(Mode.Fault, Moment));
  return false;
}

Run UnknownRun::decode() const {
  Run R;
  R.Scenario = llvm::find_if(Scenarios, [&](Lit L) { return C.value(L); }) -
               Scenarios.begin();
  for (SignalId Id = 0; Id < Links.Arch.Signals.size(); ++Id)
    for (unsigned Moment = 0; Moment < Time.size(); ++Moment)
      if (bitValue(Id, Moment) &&
          (Links.LinkModes[Id].empty() || isChosen(Id, Moment)))
        R.choose(Id, Moment, Choice::constant(true));
  for (const Fault &F : Links.Arch.Scenarios[R.Scenario].Faults)
    if (Links.isHiddenLiar(F))
      R.Choices[F.Signal].assign(Time.size(), Choice::constant(true));
  C.spend(Bits.size() / 2);
  return R;
}

} // namespace unrealc::search
