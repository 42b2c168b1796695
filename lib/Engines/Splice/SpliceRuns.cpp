//===- SpliceRuns.cpp - A counterexample of a few runs, at once -----------===//
// The classic proofs (Fischer, Lynch and Merritt) use runs that copy each
// other, which no search that adds one run at a time can reach. This is
// counterexample-guided synthesis (CEGIS) of an indistinguishability argument.
// One solver picks a splice of a fixed number of runs, and another picks
// outputs that survive it. The next splice must defeat those outputs too: by
// violating a formula under them, or by showing a process the same view where
// they differ. Neither solver has a variable for a message, so the number of
// rounds hardly matters.

#include "Encoding/Splice.h"
#include "Finite.h"

namespace unrealc::search {
namespace {

class SpliceRuns : public Engine {
public:
  SpliceRuns(const PrefixViolations &Target, unsigned Count,
             const Deadline &Limit)
      : Engine(Limit), Target(Target), Links(Target.Links), C(Work),
        Time(Timeline::ofSteps(Target.depth())), Runs(C, Links, Time, Count) {
    Found.Depth = Target.depth();
    std::vector<unsigned> StepsAdded(Links.Arch.Signals.size());
    for (PrefixViolations::Atom A : Target.atoms()) {
      if (Links.Arch.Signals[A.Signal].Kind == SignalKind::Output)
        addOutput(A);
      for (const LinkMode &Mode : Links.LinkModes[A.Signal])
        if (Mode.source() != NoIndex)
          for (unsigned &Step = StepsAdded[Mode.source()]; Step <= A.Step;
               ++Step)
            addOutput({Mode.source(), Step});
    }
    demandDefeatOf(std::vector<Behaviour>(Count, Behaviour(Outputs.size())));
  }

  Reply step() override {
    if (!System) {
      SatResult Exists = C.solve();
      if (Exists == SatResult::Unknown)
        return Working();
      // Before the first splice, the system to defeat is the one that stays
      // low.
      if (Exists == SatResult::Unsat)
        return Found.Runs.empty() && !Links.Arch.hasRules() ? Reply(Cleared())
                                                            : Exhausted();
      Found.Runs = Runs.decode();
      System.emplace(Target, Bandwidth::Unlimited, Work);
      System->add(Found.Runs);
    }
    SatResult Survives = System->solve();
    if (Survives != SatResult::Sat)
      return Survives == SatResult::Unsat ? Reply(Found) : Working();

    std::vector<Behaviour> Survivor(Runs.size());
    for (unsigned Run = 0; Run < Runs.size(); ++Run)
      for (PrefixViolations::Atom A : Outputs)
        Survivor[Run].push_back(System->value(Run, A.Signal, A.Step));
    System.reset();
    demandDefeatOf(Survivor);
    return Working();
  }

private:
  /// A value for each of Outputs.
  using Behaviour = std::vector<bool>;

  void addOutput(PrefixViolations::Atom A) {
    if (OutputIndex.try_emplace({A.Signal, A.Step}, Outputs.size()).second)
      Outputs.push_back(A);
  }

  Lit value(unsigned Run, const Behaviour &Does, SignalId Id, unsigned Step) {
    if (Links.Arch.Signals[Id].Kind == SignalKind::Output)
      return C.level(Does[OutputIndex.lookup({Id, Step})]);
    return Runs.run(Run).value(Id, Step, [&](SignalId Copied, unsigned At) {
      return value(Run, Does, Copied, At);
    });
  }

  Lit violates(unsigned Run, const Behaviour &Does) {
    Lit &Known = Violates[{Run, Does}];
    if (!Known) {
      std::vector<Lit> Ways =
          Target.violations(C, [&](PrefixViolations::Atom A) {
            return value(Run, Does, A.Signal, A.Step);
          });
      for (unsigned Scenario = 0; Scenario < Ways.size(); ++Scenario)
        Ways[Scenario] =
            C.all({Ways[Scenario], Runs.run(Run).inScenario(Scenario)});
      Known = C.any(Ways);
    }
    return Known;
  }

  void demandDefeatOf(ArrayRef<Behaviour> Survivor) {
    SmallVector<Lit> Ways;
    for (unsigned A = 0; A < Runs.size(); ++A) {
      Ways.push_back(violates(A, Survivor[A]));
      for (unsigned B = 0; B < A; ++B)
        for (auto [Atom, Left, Right] :
             llvm::zip(Outputs, Survivor[A], Survivor[B]))
          if (Left != Right)
            Ways.push_back(Runs.sameOutput(Atom.Signal, A, B, Atom.Step));
    }
    C.addClause(Ways);
    Runs.complete();
  }

  const PrefixViolations &Target;
  const Wiring &Links;
  SatProblem C;
  Timeline Time;
  Splice Runs;
  /// The outputs that formulas read, directly or through a link.
  std::vector<PrefixViolations::Atom> Outputs;
  DenseMap<std::pair<SignalId, unsigned>, unsigned> OutputIndex;
  std::map<std::pair<unsigned, Behaviour>, Lit> Violates;
  /// The latest splice, and the question about it while that is open.
  FiniteRuns Found;
  std::optional<Survival> System;
};

} // namespace

std::unique_ptr<Engine> spliceRuns(const PrefixViolations &Target,
                                   unsigned Count, const Deadline &Limit) {
  return std::make_unique<SpliceRuns>(Target, Count, Limit);
}

Attempts planSplices(const Question &Asked) {
  // The classic proofs have two or three runs, and each run more costs far
  // more.
  constexpr unsigned Weights[] = {2, 1, 1, 3};
  Attempts All;
  double Delay = 0;
  for (unsigned Count = 1; Count <= std::size(Weights); ++Count) {
    All.push_back(attempt<SpliceRuns>("splice of " + Twine(Count),
                                      Weights[Count - 1], Delay,
                                      std::cref(*Asked.Prefix), Count));
    Delay += (Count - 1) * Asked.setUpTicks() +
             (Count < 3 ? 50'000 : 2'000'000 + 100 * Asked.Prefix->size());
  }
  return All;
}

} // namespace unrealc::search
