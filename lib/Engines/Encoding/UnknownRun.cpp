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
  Scenarios = C.oneOf(Count);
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
  for (auto [Bit, L] :
       llvm::zip(Arch.bitsOf(Id), C.freshWord(Arch.typeOf(Id)))) {
    bitsOf(Bit)[Moment] = L;
    if (Arch.Signals[Bit].Fixed)
      std::fill_n(bitsOf(Bit).begin(), Time.size(), L);
  }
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

namespace {
/// Sets of moments, as a literal for each. One is high if some way there makes
/// it so.
struct UnknownMoments {
  using Set = SmallVector<Lit>;
  SatProblem &C;
  const Timeline &Time;
  ArrayRef<Lit> High;

  Set high() const { return {High.begin(), High.end()}; }

  Set then(Set Ends, bool Level, unsigned Steps) {
    Set Streak = high();
    for (Lit &L : Streak)
      L = Level ? L : -L;
    // A longer stretch has gone round a cycle, and could go on for ever.
    Steps = std::min(Steps, Time.size());
    if (!Time.isLine()) {
      for (; Steps > 0; --Steps)
        Ends = followedBy(Ends, Streak);
      return Ends;
    }
    // On a line two streaks join, so a long one takes few rounds.
    for (unsigned Length = 1; Length < Steps;) {
      unsigned Gain = std::min(Length, Steps - Length);
      Streak = joined(Streak, Gain, Streak);
      Length += Gain;
    }
    return joined(Ends, Steps, Streak);
  }

  Set onwards(const Set &Ends) {
    Set Later;
    for (Lit L : Ends)
      C.addClause({-L, Later.emplace_back(C.fresh())});
    for (unsigned To = 0; To < Time.size(); ++To)
      for (auto [From, Taken] : Time.Into[To])
        C.addClause({-Taken, -Later[From], Later[To]});
    return Later;
  }

  Set followedBy(const Set &Ends, Set Next) {
    for (unsigned To = 0; To < Time.size(); ++To) {
      SmallVector<Lit> Ways;
      for (auto [From, Taken] : Time.Into[To])
        Ways.push_back(C.all({Taken, Ends[From], Next[To]}));
      Next[To] = C.any(Ways);
    }
    return Next;
  }

  /// On a line: those of \p Later that come \p Steps after one of \p Ends.
  Set joined(const Set &Ends, unsigned Steps, Set Later) {
    for (unsigned To = 0; To < Time.size(); ++To)
      Later[To] = To < Steps ? FalseLit : C.all({Ends[To - Steps], Later[To]});
    return Later;
  }
};
} // namespace

void UnknownRun::limitDuration(const Fault &F, Lit Applies) {
  UnknownMoments Moments{C, Time, bitsOf(F.Signal)};
  FaultLimits Limits = limitsOf(F);
  SmallVector<UnknownMoments::Set, 2> Due;
  for (const Demand &D : Limits.Demands)
    Due.push_back(whereDue(D, Moments));
  for (unsigned To = 0; To < Time.size(); ++To) {
    for (SignalId Bit : F.Unheard)
      C.addClause({-bit(Bit, To), Moments.High[To]});
    for (auto [From, Taken] : Time.Into[To])
      for (auto [D, After] : llvm::zip(Limits.Demands, Due))
        C.addClause({-Applies, -Taken, -After[From],
                     D.High ? bit(D.Bit, To) : -bit(D.Bit, To)});
  }
}

LinkState UnknownRun::state(SignalId Link, unsigned Moment) {
  LinkState State(C);
  for (const LinkMode &Mode : Links.LinkModes[Link])
    State.add(
        Mode.Cases, [&](SignalId Bit) { return bit(Bit, Moment); },
        Sets[Mode.Scenarios]);
  return State;
}

Lit UnknownRun::value(SignalId Id, unsigned Step,
                      function_ref<Lit(SignalId, unsigned)> ValueOf) {
  if (Links.usualSource(Id) == NoIndex)
    return bit(Id, Step);
  return state(Id, Step).value([&] { return bit(Id, Step); },
                               [&](SignalId Copied, unsigned Delay) {
                                 return Delay > Step
                                            ? FalseLit
                                            : ValueOf(Copied, Step - Delay);
                               });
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
