//===- ListRuns.cpp - All runs of a design in rounds, at once -------------===//
// Lists the runs in which inputs hold and nobody lies, in ever wider scopes.
// With unlimited messages their views do not depend on the system, so one query
// asks about all.

#include "Core.h"
#include "FaultTree.h"
#include "unrealc/Engines/Engines.h"
#include "unrealc/Support/Log.h"
#include <set>

namespace unrealc::search {

namespace {

/// The runs of one scope.
class Listing {
public:
  Listing(const PrefixViolations &Target, ListingScope Scope, Effort &Work)
      : Target(Target), Arch(Target.Links.Arch), Scope(Scope), Work(Work),
        Views(Arch), Asked(Target, Work),
        Values(Target.depth(), std::vector<Term>(Arch.Signals.size())),
        Known(Target.depth(), std::vector<unsigned>(Arch.Processes.size())) {
    for (SignalId Id = 0; Id < Arch.Signals.size(); ++Id)
      if (Arch.Signals[Id].Kind == SignalKind::Input &&
          Arch.Signals[Id].Bit == 0 && Target.horizon(Id) > 0)
        Inputs.push_back(Id);
      else if (Arch.Signals[Id].Kind == SignalKind::Control)
        Controls.push_back(Id);
  }

  /// False if there are more than \p MostRuns.
  bool prepare(uint64_t MostRuns);
  uint64_t size() const { return Nodes * Choices.size(); }
  bool isListed() const { return Listed == Choices.size(); }
  /// Lists the runs with the next values of the inputs. False if their formulas
  /// are too wide.
  bool listMore();
  std::vector<Run> runsOf(ArrayRef<unsigned> Clauses) const;

  const PrefixViolations &Target;
  const Architecture &Arch;
  const ListingScope Scope;
  Effort &Work;
  ViewTrie Views;
  Demands Asked;

private:
  bool nextInputs(std::vector<unsigned> &Codes) const;
  void play(const FaultNode &Node,
            ArrayRef<std::pair<SignalId, LinkCases>> Links);
  void enter(unsigned Step);
  bool listScenario(unsigned Scenario);

  std::vector<SignalId> Inputs, Controls;
  /// The codes of the inputs on each run.
  std::vector<std::vector<unsigned>> Choices;
  size_t Listed = 0, Nodes = 0;
  /// By scenario.
  std::vector<std::vector<FaultNode>> Trees;
  /// By step of the present run: the term of each signal, and the view of each
  /// process.
  std::vector<std::vector<Term>> Values;
  std::vector<std::vector<unsigned>> Known;
};

class ListRuns : public Engine {
public:
  ListRuns(const PrefixViolations &Target, const Deadline &Limit)
      : Engine(Limit), Target(Target) {}

  Reply step() override {
    if (Work.stopped())
      return Exhausted();
    if (!Runs)
      return widen();
    if (!Runs->isListed())
      return Runs->listMore() ? Reply(Working()) : Exhausted();
    if (!Core) {
      logProgress("listed " + Twine(Runs->size()) + " moments, " +
                  Twine(Runs->Asked.clauses().size()) + " clauses");
      if (std::vector<unsigned> Chain =
              findChain(Runs->Asked.clauses(), Runs->Views.slotCount(), Work);
          !Chain.empty())
        return refute(Chain);
      Core.emplace(Runs->Arch, Runs->Views, Runs->Asked.clauses(), Work);
    }
    SatResult Survives = Core->step();
    if (Survives == SatResult::Unsat)
      return refute(Core->core());
    if (Survives == SatResult::Sat) {
      Core.reset();
      Runs.reset();
    }
    return Working();
  }

private:
  Reply widen() {
    constexpr ListingScope Scopes[] = {{true, true, true},
                                       {false, true, true},
                                       {false, false, true},
                                       {false, false, false}};
    constexpr uint64_t MostSignalSteps = 1'000'000'000;
    if (Next == std::size(Scopes) ||
        Room * Target.Links.Arch.Signals.size() > MostSignalSteps)
      return Exhausted();
    // Most designs have far too many runs, and must not pay much to find that
    // out.
    if (!Runs.emplace(Target, Scopes[Next], Work).prepare(Room)) {
      Room *= 4;
      Runs.reset();
      return Working();
    }
    ++Next;
    if (std::exchange(LastSize, Runs->size()) == Runs->size())
      Runs.reset();
    return Working();
  }

  Reply refute(ArrayRef<unsigned> Clauses) {
    return FiniteRuns{{Target.depth(), Runs->runsOf(Clauses)}};
  }

  const PrefixViolations &Target;
  size_t Next = 0;
  uint64_t Room = 4096, LastSize = 0;
  std::optional<Listing> Runs;
  std::optional<CoreFinder> Core;
};

} // namespace

bool Listing::nextInputs(std::vector<unsigned> &Codes) const {
  for (size_t Index = Inputs.size(); Index-- > 0;) {
    if (++Codes[Index] >= Arch.typeOf(Inputs[Index]).Count)
      continue;
    for (size_t Later = Index + 1; Later < Inputs.size(); ++Later)
      Codes[Later] =
          Scope.Ascending
              ? std::min(Codes[Index], Arch.typeOf(Inputs[Later]).Count - 1)
              : 0;
    return true;
  }
  return false;
}

bool Listing::prepare(uint64_t MostRuns) {
  std::vector<unsigned> Codes(Inputs.size());
  do
    Choices.push_back(Codes);
  while (Work.spend(10 + Codes.size()) && Choices.size() <= MostRuns / 16 &&
         nextInputs(Codes));
  if (Choices.size() > MostRuns / 16)
    return false;
  Trees.resize(Arch.Scenarios.size());
  for (unsigned Index = 0; Index < Trees.size(); ++Index) {
    if (!Target.canViolate(Index))
      continue;
    Trees[Index] = listFaults(Target, Arch.Scenarios[Index], Scope,
                              MostRuns / Choices.size() - Nodes, Work);
    Nodes += Trees[Index].size();
    if (Trees[Index].empty())
      return false;
  }
  return true;
}

void Listing::play(const FaultNode &Node,
                   ArrayRef<std::pair<SignalId, LinkCases>> Links) {
  unsigned Step = Node.Step;
  std::vector<Term> &Now = Values[Step];
  for (auto &[Id, Cases] : Links) {
    if (Step >= Target.horizon(Id))
      continue;
    const LinkCase &Case =
        caseThatApplies(Cases, [&](SignalId Bit) { return Node.High[Bit]; });
    Now[Id] = Case.What == LinkCase::Copy && Case.Delay <= Step
                  ? Values[Step - Case.Delay][Case.Copied]
                  : LowTerm;
  }
  for (SignalId Id : Controls)
    Now[Id] = Node.High[Id] ? HighTerm : LowTerm;
  if (Step + 1 < Target.depth())
    enter(Step + 1);
}

/// Sets the views and outputs of \p Step.
void Listing::enter(unsigned Step) {

  for (unsigned Index = 0; Index < Arch.Processes.size(); ++Index) {
    const Process &P = Arch.Processes[Index];
    if (Step >= Target.processHorizon(Index))
      continue;
    unsigned View = Known[Step][Index] =
        Step == 0
            ? Views.first(Index)
            : Views.next(Index, Known[Step - 1][Index],
                         [&](SignalId Read) { return Values[Step - 1][Read]; });
    for (unsigned Position = 0; Position < P.Writes.size(); ++Position)
      Values[Step][P.Writes[Position]] = Views.output(View, Position);
    Work.spend(8 + P.Reads.size());
  }
}

bool Listing::listScenario(unsigned Scenario) {
  std::vector<std::pair<SignalId, LinkCases>> Links;
  for (SignalId Id = 0; Id < Arch.Signals.size(); ++Id)
    if (Arch.Signals[Id].Kind == SignalKind::Link)
      Links.emplace_back(Id, Arch.Scenarios[Scenario].casesOf(Id));
  Work.spend(20 * Links.size());
  SmallVector<Term> Atoms;
  for (unsigned Index = 0; Index < Trees[Scenario].size(); ++Index) {
    const FaultNode &Node = Trees[Scenario][Index];
    play(Node, Links);
    if (Node.Step + 1 < Target.depth())
      continue;
    Atoms.clear();
    // A pick holds for the whole run, but is known only at its end.
    for (auto [Id, Step] : Asked.atoms())
      Atoms.push_back(Values[Arch.Signals[Id].Fixed ? Node.Step : Step][Id]);
    if (!Asked.add(Atoms, {Scenario, Index, unsigned(Listed)}) ||
        Work.stopped())
      return false;
  }
  return true;
}

bool Listing::listMore() {
  for (std::vector<Term> &Step : Values)
    for (auto [Word, Code] : llvm::zip(Inputs, Choices[Listed]))
      for (SignalId Bit : Arch.bitsOf(Word))
        Step[Bit] = (Code >> (Bit - Word)) & 1 ? HighTerm : LowTerm;
  enter(0);
  for (unsigned Scenario = 0; Scenario < Trees.size(); ++Scenario)
    if (!Trees[Scenario].empty() && !listScenario(Scenario))
      return false;
  ++Listed;
  return true;
}

std::vector<Run> Listing::runsOf(ArrayRef<unsigned> Clauses) const {
  std::vector<Run> Runs;
  std::set<std::tuple<unsigned, unsigned, unsigned>> Seen;
  for (unsigned Clause : Clauses) {
    Demands::Origin From = Asked.clauses()[Clause].From;
    if (!Seen.insert(From.key()).second)
      continue;
    Run &R = Runs.emplace_back(Run{From.Scenario, {}});
    ArrayRef<FaultNode> Tree = Trees[From.Scenario];
    for (unsigned At = From.Leaf; At != NoIndex; At = Tree[At].Parent) {
      for (SignalId Bit : Tree[From.Leaf].High.set_bits())
        if (Arch.Signals[Bit].Fixed)
          R.choose(Bit, Tree[At].Step, Choice::constant(true));
      for (SignalId Bit : Tree[At].High.set_bits())
        R.choose(Bit, Tree[At].Step, Choice::constant(true));
      for (auto [Word, Code] : llvm::zip(Inputs, Choices[From.Inputs]))
        for (SignalId Bit : Arch.bitsOf(Word))
          R.choose(Bit, Tree[At].Step,
                   Choice::constant((Code >> (Bit - Word)) & 1));
    }
  }
  return Runs;
}

Attempts planListing(const Question &Asked) {
  const Architecture &Arch = Asked.Links.Arch;
  // Processes must act in rounds, and faults hide something from them.
  if (llvm::any_of(Arch.Processes, std::mem_fn(&Process::Mealy)) ||
      llvm::all_of(Arch.Scenarios,
                   [](const Scenario &S) { return S.Faults.empty(); }))
    return {};
  return {attempt<ListRuns>("listing", 1,
                            60.0 * Asked.Prefix->size() + Asked.setUpTicks(),
                            std::cref(*Asked.Prefix))};
}

} // namespace unrealc::search
