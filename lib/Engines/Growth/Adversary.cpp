//===- Adversary.cpp - Which run defeats this system? ---------------------===//
// Any run that defeats the table makes progress, but most lead nowhere: the
// system just answers a new view in a new way. So a run is preferred that meets
// only views to which the system is already bound. Failing that, the run that
// loses its messages earliest is taken. A chain of neighbouring runs then heads
// for silence, where a process must act on nothing, instead of fanning out.

#include "Adversary.h"

namespace unrealc::search {

/// Conflicts for a question whose answer only improves the run.
constexpr unsigned PreferenceConflicts = 300;
constexpr unsigned MostPreferenceCalls = 64;

Adversary::Adversary(const PrefixViolations &Target, Bandwidth Messages,
                     Effort &Work)
    : Simulation(C, Target.Links.Arch, Work), Target(Target),
      Links(Target.Links), Messages(Messages), C(Work),
      Time(Timeline::ofSteps(Target.depth())), Next(C, Links, Time),
      Watched(Arch.Signals.size(), Messages == Bandwidth::Declared) {
  for (SignalId Id = 0; Id < Watched.size(); ++Id) {
    if (!Links.Mentioned[Id])
      continue;
    Watched[Id] = true;
    for (const LinkMode &Mode : Links.LinkModes[Id])
      if (Mode.source() != NoIndex)
        Watched[Mode.source()] = true;
  }
  // In order of time, so that value() recurses only within a step.
  for (unsigned Step = 0; Step < Target.depth(); ++Step)
    for (SignalId Id = 0; Id < Watched.size(); ++Id)
      if (Arch.Signals[Id].Given && Step < Target.horizon(Id))
        value(Id, Step);
  std::vector<Lit> Violated = Target.violations(
      C, [&](PrefixViolations::Atom A) { return value(A.Signal, A.Step); });
  for (unsigned Scenario = 0; Scenario < Violated.size(); ++Scenario)
    C.addClause({-Next.inScenario(Scenario), Violated[Scenario]});
}

Adversary::Turn &Adversary::turn(unsigned Process, unsigned Step) {
  auto Found = Turns.find({Step, Process});
  if (Found == Turns.end())
    Found = Turns
                .emplace(Place(Step, Process),
                         Turn{OpenDisjunction(C), OpenDisjunction(C)})
                .first;
  return Found->second;
}

Lit Adversary::written(SignalId Id, unsigned Step) {
  Lit High = C.fresh();
  C.addClause({-High, turn(Arch.Signals[Id].Writer, Step).Listed.value()});
  return High;
}

Lit Adversary::delivered(SignalId Id, unsigned Step) {
  return Next.value(Id, Step, [&](SignalId Copied, unsigned At) {
    return value(Copied, At);
  });
}

/// Whether \p Id carries terms instead of bits.
bool Adversary::isOpaque(SignalId Id) const {
  return Links.usualSource(Id) != NoIndex &&
         (Messages == Bandwidth::Unlimited || Arch.isMessage(Id));
}

/// Whether what the environment picks for \p Id is a constant, not a copy.
bool Adversary::liesInBits(SignalId Id) const {
  return !isOpaque(Id) || Links.Mentioned[Id] ||
         Arch.Signals[Id].Type > MessageType;
}

Lit Adversary::picks(const ViewTrie &Views, SignalId Link, unsigned Step,
                     Term T) {
  auto Found = Lies.find({Step, Link});
  if (Found == Lies.end()) {
    Found =
        Lies.emplace(Place(Step, Link), Lie{OpenDisjunction(C), FalseLit, {}})
            .first;
    if (Arch.isMessage(Link) && T != HighTerm)
      picks(Views, Link, Step, HighTerm);
  }
  Lie &L = Found->second;
  Lit Picked = C.fresh();
  C.addClause({-Picked, -L.Earlier});
  L.Earlier = C.any({L.Earlier, Picked});
  L.Copies.add(C, Picked);
  L.Options.emplace_back(T, Picked);
  // Only what some run sends can be copied.
  if (!isConstantTerm(T))
    C.addClause({-Picked, Current[Views.viewOf(T)]});
  return Picked;
}

/// Whether \p Id has the value \p T. A lie that picks no term tells the truth.
Lit Adversary::carries(const ViewTrie &Views, SignalId Id, unsigned Step,
                       Term T) {
  if (!isOpaque(Id))
    return T == HighTerm ? value(Id, Step) : -value(Id, Step);
  if (Lit Known = Carried.lookup({Id, Step, T}))
    return Known;

  auto Sends = [&](SignalId Source, unsigned At) {
    return !isConstantTerm(T) &&
                   Views.signalOf(T) == Links.ProgramOutputs[Source] &&
                   Views.stepOf(Views.viewOf(T)) == At
               ? Reached[Views.viewOf(T)]
                        [Links.PeerPlace[Arch.Signals[Source].Writer]]
               : FalseLit;
  };
  LinkState State = Next.state(Id, Step);
  SmallVector<Lit> Ways{T == LowTerm ? State.Lost : FalseLit};
  for (auto [Signal, Delay, Applies] : State.Copies)
    Ways.push_back(
        C.all({Applies, Delay > Step   ? C.level(T == LowTerm)
                        : Signal == Id ? carries(Views, Id, Step - Delay, T)
                                       : Sends(Signal, Step - Delay)}));
  bool Exists = isConstantTerm(T) || Views.stepOf(Views.viewOf(T)) <= Step;
  if (State.Chosen != FalseLit && !liesInBits(Id) && Exists) {
    Ways.push_back(C.all({State.Chosen, picks(Views, Id, Step, T)}));
    Lit Copies = Lies.at({Step, Id}).Copies.value();
    Ways.push_back(
        C.all({State.Chosen, -Copies, Sends(Links.usualSource(Id), Step)}));
  } else if (State.Chosen != FalseLit && isConstantTerm(T)) {
    Ways.push_back(C.all(
        {State.Chosen, C.same(Next.bit(Id, Step), C.level(T == HighTerm))}));
  }
  Lit Value = C.any(Ways);
  Carried[{Id, Step, T}] = Value;
  return Value;
}

/// As carries(), but the system takes each unfamiliar message for noise. So the
/// finitely many lies that are encoded are all that matter.
Lit Adversary::hears(const ViewTrie &Views, SignalId Id, unsigned Step,
                     Term T) {
  if (!Arch.isMessage(Id))
    return carries(Views, Id, Step, T);
  OpenDisjunction &Listed = Familiar.try_emplace({Step, Id}, C).first->second;
  if (T == HighTerm)
    return -Listed.value();
  Lit Value = carries(Views, Id, Step, T);
  if (Heard.insert({Id, Step, T}).second)
    Listed.add(C, Value);
  return Value;
}

void Adversary::addView(const ViewTrie &Views, unsigned Index) {
  const View &V = Views[Index];
  unsigned Step = Views.stepOf(Index);
  Current.push_back(Messages == Bandwidth::Declared ? C.fresh() : TrueLit);
  Reached.emplace_back();
  for (unsigned Peer : Links.Peers[V.Process]) {
    const Process &P = Arch.Processes[Peer];
    // No liar could copy the message of a view that no run reaches any more.
    SmallVector<Lit> Conditions{Links.HasMessages ? Current.back() : TrueLit};
    if (V.Parent != NoIndex)
      Conditions.push_back(Reached[V.Parent][Links.PeerPlace[Peer]]);
    for (auto [Read, T] : llvm::zip(P.Reads, V.Heard))
      Conditions.push_back(hears(Views, Read, V.Length - 1, T));
    Lit Here = C.all(Conditions);
    Reached.back().push_back(Here);
    if (Step >= Target.processHorizon(Peer))
      continue;
    Turn &T = turn(Peer, Step);
    T.Listed.add(C, Here);
    T.Binding.add(C, C.all({Here, Current.back()}));
    for (SignalId Output : P.Writes) {
      if (!Watched[Output] || Arch.isMessage(Output) ||
          Arch.Signals[Output].Given || Step >= Target.horizon(Output))
        continue;
      Lit Entry = C.fresh(), High = value(Output, Step);
      C.equateIf(Here, Entry, High);
      Entries.emplace_back(V.FirstSlot + Links.Position[Output], Entry);
    }
  }
}

void Adversary::assume(const Table &System) {
  while (Reached.size() < System.Views.size())
    addView(System.Views, Reached.size());
  Assumptions.clear();
  for (const auto &[Where, T] : Turns)
    Assumptions.insert(Assumptions.end(),
                       {T.Listed.closed(), T.Binding.closed()});
  for (const auto &[Where, L] : Lies)
    Assumptions.push_back(L.Copies.closed());
  for (const auto &[Where, Listed] : Familiar)
    Assumptions.push_back(Listed.closed());
  for (auto [Slot, Entry] : Entries)
    Assumptions.push_back(System.Outputs[Slot] ? Entry : -Entry);
  for (auto [L, Witness] : llvm::zip(Current, System.Witness))
    if (L != TrueLit)
      Assumptions.push_back(Witness == NoIndex ? -L : L);
}

SatResult Adversary::attack(const Table &System) {
  assume(System);
  return C.solve(Assumptions);
}

/// Keeps low, if it can, the inputs that no formula reads: they only make
/// views.
void Adversary::preferNoChatter() {
  llvm::DenseSet<Place> Read;
  for (auto [Id, Step] : Target.atoms())
    Read.insert({Id, Step});
  SmallVector<Lit> Quiet;
  for (SignalId Id = 0; Id < Arch.Signals.size(); ++Id)
    if (const Signal &S = Arch.Signals[Id];
        S.Kind == SignalKind::Input && !(S.Fixed && Links.Mentioned[Id]))
      for (unsigned Step = 0; Step < Target.horizon(Id); ++Step)
        if (!Read.contains({Id, Step}))
          Quiet.push_back(-Next.bit(Id, Step));
  size_t Fixed = Assumptions.size();
  llvm::append_range(Assumptions, Quiet);
  if (!llvm::all_of(Quiet, [&](Lit L) { return C.value(L); }) &&
      C.solveWithin(PreferenceConflicts, Assumptions) != SatResult::Sat)
    Assumptions.resize(Fixed);
}

/// Binds as many turns as it can, giving up the latest of each conflict first.
void Adversary::preferFewNewViews() {
  size_t Fixed = Assumptions.size();
  for (const auto &[Where, T] : Turns)
    Assumptions.push_back(T.Binding.value());
  auto IsMet = [&](Lit L) { return C.value(L); };
  for (unsigned Tries = 0; Tries < 24; ++Tries) {
    if (std::all_of(Assumptions.begin() + Fixed, Assumptions.end(), IsMet) ||
        C.solveWithin(PreferenceConflicts, Assumptions) != SatResult::Unsat)
      break;
    size_t Last = Assumptions.size();
    while (Last > Fixed && !C.failed(Assumptions[Last - 1]))
      --Last;
    if (Last == Fixed)
      break;
    Assumptions.erase(Assumptions.begin() + Last - 1);
  }
  Assumptions.erase(std::remove_if(Assumptions.begin() + Fixed,
                                   Assumptions.end(), std::not_fn(IsMet)),
                    Assumptions.end());
}

/// Loses each message that it can, earliest first.
void Adversary::preferSilence() {
  std::vector<Lit> Losses;
  for (unsigned Step = 0; Step < Target.depth(); ++Step)
    for (SignalId Id = 0; Id < Links.LinkModes.size(); ++Id)
      if (Step < Target.horizon(Id) && Links.usualSource(Id) != NoIndex)
        Losses.push_back(Next.state(Id, Step).Lost);
  llvm::erase_value(Losses, FalseLit);
  C.assumeMost(Assumptions, Losses, PreferenceConflicts, MostPreferenceCalls);
}

/// Turns lies from bits into the terms that the reader heard on an earlier run,
/// so that it cannot tell the two apart under any later table either.
void Adversary::copyWhatReadersKnow(const Table &System, const Traces &Played,
                                    Run &R) const {
  for (unsigned Index = 0; Index < System.Views.size(); ++Index) {
    for (auto [Peer, Here] :
         llvm::zip(Links.Peers[System.Views[Index].Process], Reached[Index])) {
      if (System.Witness[Index] == NoIndex || !C.value(Here))
        continue;
      // The longest view comes last, and rewrites its whole history.
      for (unsigned At = System.Witness[Index]; Played.views()[At].Length > 0;
           At = Played.views()[At].Parent) {
        const View &V = Played.views()[At];
        for (auto [Read, T] : llvm::zip(Arch.Processes[Peer].Reads, V.Heard))
          if (Links.usualSource(Read) != NoIndex &&
              isChosen(Arch, R, Read, V.Length - 1))
            R.choose(Read, V.Length - 1, Played.choiceOf(T, V.Length - 1));
      }
    }
  }
}

void Adversary::copyWhatLiesPick(const Table &System, const Traces &Played,
                                 Run &R) const {
  for (SignalId Id = 0; Id < Links.LinkModes.size(); ++Id)
    for (unsigned Step = 0; Step < Target.horizon(Id) && !liesInBits(Id);
         ++Step)
      if (isChosen(Arch, R, Id, Step))
        R.choose(Id, Step,
                 Choice::copy(Links.usualSource(Id), Played.runs().size()));
  for (const auto &[Where, L] : Lies) {
    auto [Step, Link] = Where;
    for (auto [T, Picked] : L.Options) {
      if (!C.value(Picked) || !isChosen(Arch, R, Link, Step))
        continue;
      Term Sent =
          isConstantTerm(T)
              ? T
              : Played.views().output(System.Witness[System.Views.viewOf(T)],
                                      System.Views.positionOf(T));
      R.choose(Link, Step, Played.choiceOf(Sent, Step));
    }
  }
}

Run Adversary::bestRun(const Table &System, const Traces &Played) {
  preferNoChatter();
  size_t Fixed = Assumptions.size();
  preferFewNewViews();
  if (Assumptions.size() < Fixed + Turns.size() &&
      (Messages == Bandwidth::Unlimited || Links.HasMessages)) {
    Assumptions.resize(Fixed);
    preferSilence();
    preferFewNewViews();
  }

  Run R = Next.decode();
  copyWhatLiesPick(System, Played, R);
  if (Messages == Bandwidth::Declared)
    copyWhatReadersKnow(System, Played, R);
  return R;
}

} // namespace unrealc::search
