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
  if (Links.Arch.Signals[Id].Kind != SignalKind::Control)
    addWord(Id, Moment);
  else if (Links.Owners[Id] == NoIndex)
    Known = FalseLit;
  else
    addFaults(Links.Owners[Id]);
  return Known;
}

/// Makes all bits of a word, so that a model gives it a value of its type.
void UnknownRun::addWord(SignalId Id, unsigned Moment) {
  const Architecture &Arch = Links.Arch;
  SmallVector<Lit> Word;
  for (SignalId Bit : Arch.bitsOf(Id)) {
    llvm::MutableArrayRef<Lit> Steps = bitsOf(Bit);
    Word.push_back(Steps[Moment] = C.fresh());
    if (Arch.Signals[Bit].Fixed)
      std::fill(Steps.begin(), Steps.end(), Word.back());
  }
  C.limitToType(Word, Arch.typeOf(Id));
}

/// Makes all control bits of one target, so that a model keeps all its rules.
void UnknownRun::addFaults(SignalId Owner) {
  // By bit: the conditions under which it may be high.
  std::map<SignalId, SmallVector<Lit, 1>> Allowed{{Owner, {}}};
  for (auto [F, Set] : Links.FaultModes[Owner]) {
    Lit Applies = Sets[Set];
    if (F->Pick != NoIndex) {
      llvm::MutableArrayRef<Lit> Pick = bitsOf(F->Pick);
      std::fill(Pick.begin(), Pick.end(), Pick[0] ? Pick[0] : C.fresh());
      Allowed[F->Pick].push_back(Applies);
      Applies = C.all({Applies, Pick[0]});
    }
    for (SignalId Bit : F->controlBits())
      if (Bit != F->Pick && !Links.isHiddenLiar(*F))
        Allowed[Bit].push_back(Applies);
  }
  SmallVector<Lit> Picks;
  for (const auto &[Bit, Ways] : Allowed) {
    if (Links.Arch.Signals[Bit].Fixed)
      Picks.push_back(bitsOf(Bit)[0]);
    Lit May = C.any(Ways);
    for (Lit &L : bitsOf(Bit)) {
      L = L ? L : May == FalseLit ? FalseLit : C.fresh();
      C.addClause({-L, May});
    }
  }
  C.addAtMostOne(Picks);
  for (const FaultMode &Mode : Links.FaultModes[Owner]) {
    const Fault &F = *Mode.Rules;
    limitDuration(F, C.all({Sets[Mode.Scenarios],
                            F.Pick == NoIndex ? TrueLit : bit(F.Pick, 0)}));
    if (F.Budget != NoIndex)
      chargeBudget(Mode);
  }
}

void UnknownRun::chargeBudget(const FaultMode &Mode) {
  const Fault &F = *Mode.Rules;
  unsigned Scenario = Links.ScenarioSets[Mode.Scenarios].front();
  auto [Limit, PerStep] = Links.Arch.Scenarios[Scenario].Budgets[F.Budget];
  for (unsigned Moment = 0; Moment < (PerStep ? Time.size() : 1); ++Moment) {
    Lit Uses = bit(PerStep ? F.Signal : F.Pick, Moment);
    Counter<Lit> &Others =
        Spent.try_emplace({Scenario, F.Budget, Moment}, Limit).first->second;
    C.addClause({-Scenarios[Scenario], -Uses, -Others.add(C, Uses)});
  }
}

void UnknownRun::limitDuration(const Fault &F, Lit Applies) {
  ArrayRef<Lit> High = bitsOf(F.Signal);
  for (unsigned To = 0; To < Time.size(); ++To) {
    for (SignalId Bit : F.Unheard)
      C.addClause({-bit(Bit, To), High[To]});
    for (auto [From, Taken] : Time.Into[To]) {
      if (F.Lasts->has(Duration::StaysHigh))
        C.addClause({-Applies, -Taken, -High[From], High[To]});
      for (SignalId Bit : F.Unheard)
        C.addClause({-Applies, -Taken, -High[From], bit(Bit, To)});
    }
  }
  if (F.Lasts->has(Duration::Bounded))
    limitStreak(High, F.Bound, Applies);
  if (F.Lasts->has(Duration::OneStretch))
    limitToOneStretch(High, Applies);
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
    if (Links.isHiddenLiar(F) && R.admits(F))
      R.Choices[F.Signal].assign(Time.size(), Choice::constant(true));
  AddHighBits(/*OfControls=*/false);

  return R;
}

} // namespace unrealc::search
