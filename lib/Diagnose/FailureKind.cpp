//===- FailureKind.cpp - Tell what is to blame ----------------------------===//
// Both questions are put to an architecture in which the processes are merged.
// On one behaviour of the environment, a process that reads nothing can write
// any outputs at all, so if it fails the requirements contradict each other. A
// process that reads everything can do all that any system can. It is not told
// the scenario, since one behaviour may belong to several.

#include "Blame.h"

#include "unrealc/IR/Walk.h"

namespace unrealc {

/// Replaces the processes by one that reads \p Reads. Mealy outputs get a
/// second one, which sees the same a step sooner. No symmetry is left.
static void mergeProcesses(Architecture &Arch, ArrayRef<SignalId> Reads) {
  std::vector<Process> Merged;
  for (const Process &P : Arch.Processes) {
    auto Into = llvm::find_if(
        Merged, [&](const Process &Other) { return Other.Mealy == P.Mealy; });
    if (Into == Merged.end())
      Into = Merged.insert(Into, {P.Name, P.Range, Reads, {}, P.Mealy, {}});
    llvm::append_range(Into->Writes, P.Writes);
    for (SignalId Id : P.Writes)
      Arch.Signals[Id].Writer = Into - Merged.begin();
  }
  Arch.Processes = std::move(Merged);
}

/// By link, the output that scenarios wire it to; nothing if they disagree.
static std::optional<std::vector<SignalId>>
commonSources(const Architecture &Arch) {
  std::vector<SignalId> Sources = Arch.usualSources();
  for (const Scenario &S : Arch.Scenarios)
    for (const Wire &W : S.Wires)
      if (Sources[W.Link] != W.Source)
        return std::nullopt;
  return Sources;
}

/// \p R with low in place of each copy, so that it does not react to outputs.
static Run fixedInAdvance(Run R) {
  for (auto &[Id, Steps] : R.Choices)
    for (Choice &C : Steps)
      if (!C.isConstant())
        C = Choice();
  return R;
}

/// One behaviour as a run of each scenario that \p Proof uses: the inputs of
/// \p Fixed, no fault, and on each link in \p Mentioned its source.
static Counterexample inEveryScenario(const Architecture &Arch,
                                      const Counterexample &Proof,
                                      const Run &Fixed,
                                      ArrayRef<SignalId> Sources,
                                      const std::vector<bool> &Mentioned) {
  Run Shared;
  for (SignalId Id = 0; Id < Arch.Signals.size(); ++Id)
    if (Mentioned[Id] && Arch.Signals[Id].Kind != SignalKind::Control)
      for (unsigned Step = 0; Step < Proof.Depth; ++Step)
        Shared.choose(Id, Step,
                      Sources[Id] == NoIndex ? Fixed.choice(Id, Step)
                                             : Choice::copy(Sources[Id], 0));
  Counterexample Joint{
      Proof.Depth, {}, Proof.Transitions, Proof.CountsUnfairRuns};
  llvm::DenseSet<unsigned> Seen;
  for (const Run &R : Proof.Runs)
    if (Seen.insert(R.Scenario).second)
      Joint.Runs.push_back({R.Scenario, Shared.Choices});
  return Joint;
}

static bool isContradictory(Architecture Blind, const Counterexample &Proof,
                            Trials &Budget) {
  mergeProcesses(Blind, {});
  std::optional<std::vector<SignalId>> Sources = commonSources(Blind);
  std::vector<bool> Mentioned = Blind.mentionedSignals();
  return llvm::any_of(Proof.Runs, [&](const Run &R) {
    Run Fixed = fixedInAdvance(R);
    if (Budget.replay(Blind, proofBy({Proof.Depth,
                                      {Fixed},
                                      Proof.Transitions,
                                      Proof.CountsUnfairRuns})) ==
        Outcome::Refuted)
      return true;
    if (!Sources || Budget.isOver())
      return false;
    Counterexample Joint =
        inEveryScenario(Blind, Proof, Fixed, *Sources, Mentioned);
    return Joint.Runs.size() > 1 &&
           Budget.replay(Blind, proofBy(Joint)) == Outcome::Refuted;
  });
}

/// If no formula names a link or a fault, and each link has one source, the
/// environment does best to keep all links true and all faults low: anything
/// else only gives the scenario away. They can then be left out, and so can
/// scenarios that repeat a formula. Picks stay, for the formulas that name
/// them.
static bool dropNetwork(Architecture &Arch) {
  bool NamesPicks = false;
  for (SignalId Id : variablesOf(Arch.requirements())) {
    const Signal &S = Arch.Signals[Id];
    if (S.Kind == SignalKind::Link ||
        (S.Kind == SignalKind::Control && !S.Fixed))
      return false;
    NamesPicks |= S.Kind == SignalKind::Control;
  }
  if (!commonSources(Arch))
    return false;
  for (Scenario &S : Arch.Scenarios) {
    S.Wires.clear();
    S.Strikes.clear();
    llvm::erase_if(S.Faults, [&](const Fault &F) {
      return !NamesPicks || F.Pick == NoIndex;
    });
  }
  llvm::DenseSet<Formula> Seen;
  llvm::erase_if(Arch.Scenarios, [&](const Scenario &S) {
    return S.Faults.empty() && !Seen.insert(S.formula(*Arch.Ctx)).second;
  });
  return true;
}

/// With no \p Depth, for ever.
static Outcome seeingEverything(Architecture Arch,
                                std::optional<unsigned> Depth, Trials &Budget) {
  bool HasNetwork = !dropNetwork(Arch);
  // Within one step, a Mealy process would read its own outputs.
  if (HasNetwork && llvm::any_of(Arch.Processes, std::mem_fn(&Process::Mealy)))
    return Outcome::Unknown;
  std::vector<bool> Mentioned = Arch.mentionedSignals();
  std::vector<SignalId> Reads;
  for (SignalId Id = 0; Id < Arch.Signals.size(); ++Id)
    if (SignalKind Kind = Arch.Signals[Id].Kind;
        Kind != SignalKind::Output &&
        (Mentioned[Id] || (HasNetwork && Kind != SignalKind::Input)))
      Reads.push_back(Id);
  mergeProcesses(Arch, Reads);
  if (Depth)
    return Budget.search(Arch, *Depth);
  if (Outcome Played = Budget.playSeeingAll(Arch); Played != Outcome::Unknown)
    return Played;
  // A protocol that reads only what the formulas name is far easier to find.
  Architecture Narrow = Arch;
  llvm::erase_if(Reads, [&](SignalId Id) { return !Mentioned[Id]; });
  mergeProcesses(Narrow, Reads);
  if (Budget.findsProtocol(Narrow) ||
      (HasNetwork && Budget.findsProtocol(Arch)))
    return Outcome::Survived;
  return Budget.findsRuns(Arch) ? Outcome::Refuted : Outcome::Unknown;
}

/// Whether the same runs defeat a process that reads everything. If they do
/// not, others still might.
static bool defeatsAllSeeing(Architecture Arch, const InfiniteRuns &Runs,
                             Trials &Budget) {
  std::vector<SignalId> Reads;
  for (SignalId Id = 0; Id < Arch.Signals.size(); ++Id)
    if (Arch.Signals[Id].Kind != SignalKind::Output)
      Reads.push_back(Id);
  // A process that already reads all of that needs no second check.
  if (Arch.Processes.size() == 1 &&
      Arch.Processes[0].Reads.size() == Reads.size())
    return true;
  mergeProcesses(Arch, Reads);
  return Budget.replay(Arch, Runs) == Outcome::Refuted;
}

static FailureKind kindOf(Outcome SeeingAll) {
  return SeeingAll == Outcome::Survived  ? FailureKind::Distribution
         : SeeingAll == Outcome::Refuted ? FailureKind::Foresight
                                         : FailureKind::Undetermined;
}

FailureKind classifyFailure(const Architecture &Arch, const Proof &Claim,
                            Trials &Budget) {
  Architecture Exact = withAbsentFaultsLow(Arch);
  return match(
      Claim,
      [&](const FiniteRuns &Runs) {
        // A system that survives rules out a contradiction, which costs more to
        // test.
        Trials Seeing(Budget, Budget.left() - Budget.left() / 4);
        Outcome Found = seeingEverything(Exact, Runs.Depth, Seeing);
        return Found != Outcome::Survived &&
                       isContradictory(Exact, Runs, Budget)
                   ? FailureKind::Contradiction
                   : kindOf(Found);
      },
      [&](const InfiniteRuns &Runs) {
        // An environment with guards is not fixed in advance.
        if (Trials Part(Budget, Budget.left() / 3);
            Runs.hasNoGuards() && isContradictory(Exact, Runs, Part))
          return FailureKind::Contradiction;
        return defeatsAllSeeing(Exact, Runs, Budget)
                   ? FailureKind::Foresight
                   : kindOf(seeingEverything(Exact, std::nullopt, Budget));
      },
      [&](const Induction &) {
        return kindOf(seeingEverything(Exact, std::nullopt, Budget));
      },
      [](const Counterplay &) { return FailureKind::Foresight; });
}

} // namespace unrealc
