//===- Machine.cpp - A reactive environment, as literals ------------------===//

#include "Machine.h"

#include "unrealc/Model/LassoLogic.h"

namespace unrealc::search {
namespace {

/// A machine played against a lasso, for long enough that the two repeat
/// together.
class Play {
public:
  Play(SatProblem &C, const Machine &M, const OutputLasso &System)
      : C(C), M(M), System(System) {
    // Some more steps, so that delayed readings repeat too. Among the states at
    // the start of each lap, the last is one of those before.
    unsigned Delay = 1;
    for (const Machine::State &S : M.States)
      for (const Machine::Rule &R : S.Rules)
        for (const Machine::Reading &X : R.Readings)
          Delay = std::max(Delay, X.Delay);
    unsigned First = System.LoopStart + Delay, Period = System.period();
    Length = First + Period * M.States.size();
    InState.emplace_back(M.States.size(), FalseLit);
    InState[0][0] = TrueLit;
    for (unsigned Step = 0; Step < Length; ++Step) {
      InState.push_back(successor(Step));
      bool LapEnds = Step + 1 > First && (Step + 1 - First) % Period == 0;
      if (LapEnds && closeLoop(First, Step + 1) == TrueLit)
        Length = Step + 1;
    }
  }

  Lit valueOf(unsigned RuleIndex, unsigned Step) {
    SmallVector<Lit> Ways;
    for (auto [State, Here] : llvm::zip(M.States, InState[Step]))
      if (Here != FalseLit)
        Ways.push_back(C.all({Here, apply(State.Rules[RuleIndex], Step)}));
    return C.any(Ways);
  }

  void addBrokenTies(SmallVector<Lit> &Ways) {
    for (unsigned State = 0; State < M.States.size(); ++State) {
      for (auto [A, B, Tied] : M.States[State].Ties) {
        SmallVector<Lit> Differences;
        for (unsigned Step = 0; Step < Length; ++Step)
          Differences.push_back(
              C.all({InState[Step][State],
                     -C.same(System.at(Step)[A], System.at(Step)[B])}));
        Ways.push_back(C.all({Tied, C.any(Differences)}));
      }
    }
  }

  unsigned Length = 0;
  SmallVector<LassoLogic<SatProblem>::Loop> Loops;

private:
  Lit apply(const Machine::Rule &R, unsigned Step) {
    SmallVector<Lit> Ways;
    for (auto [Output, Delay, Used] : R.Readings)
      if (Delay <= Step)
        Ways.push_back(C.all({Used, System.at(Step - Delay)[Output]}));
    return -C.same(C.any(Ways), R.Inverted);
  }

  Lit passes(const Machine::Test &T, unsigned Step) {
    SmallVector<Lit> Failures;
    for (auto [Output, High, Used] : T) {
      Lit Value = System.at(Step)[Output];
      Failures.push_back(C.all({Used, High ? -Value : Value}));
    }
    return -C.any(Failures);
  }

  std::vector<Lit> successor(unsigned Step) {
    std::vector<SmallVector<Lit>> Ways(M.States.size());
    for (auto [State, Here] : llvm::zip(M.States, InState[Step])) {
      if (Here == FalseLit)
        continue;
      SmallVector<Lit> Passed;
      for (const Machine::Test &T : State.Tests)
        Passed.push_back(passes(T, Step));
      for (unsigned Outcome = 0; Outcome < State.Next.size(); ++Outcome) {
        SmallVector<Lit> Case{Here};
        for (unsigned Bit = 0; Bit < Passed.size(); ++Bit)
          Case.push_back((Outcome >> Bit) & 1 ? Passed[Bit] : -Passed[Bit]);
        Lit Applies = C.all(Case);
        for (unsigned To = 0; To < Ways.size(); ++To)
          Ways[To].push_back(C.all({Applies, State.Next[Outcome][To]}));
      }
    }
    std::vector<Lit> Next;
    for (const SmallVector<Lit> &Into : Ways)
      Next.push_back(C.any(Into));
    return Next;
  }

  /// Loops from \p End to the first lap that starts in the same state, if any
  /// does.
  Lit closeLoop(unsigned First, unsigned End) {
    Loops.clear();
    Lit Closed = FalseLit;
    for (unsigned Start = First; Start < End; Start += System.period()) {
      SmallVector<Lit> Ways;
      for (auto [Then, Now] : llvm::zip(InState[Start], InState[End]))
        Ways.push_back(C.all({Then, Now}));
      Lit Repeats = C.any(Ways);
      Loops.push_back({Start, C.all({-Closed, Repeats})});
      Closed = C.any({Closed, Repeats});
    }
    return Closed;
  }

  SatProblem &C;
  const Machine &M;
  const OutputLasso &System;
  /// By step and state.
  std::vector<std::vector<Lit>> InState;
};

} // namespace

Machine Machine::instance(const SatProblem &C) const {
  auto Fix = [&](Lit &L) { L = C.level(C.value(L)); };
  auto KeepUsed = [&](auto &Options) {
    llvm::erase_if(Options, [&](const auto &X) { return !C.value(X.Used); });
    for (auto &X : Options)
      X.Used = TrueLit;
  };
  Machine Fixed = *this;
  for (std::vector<Lit> &Scenarios : Fixed.InScenario)
    llvm::for_each(Scenarios, Fix);
  for (State &S : Fixed.States) {
    for (Rule &R : S.Rules) {
      Fix(R.Inverted);
      KeepUsed(R.Readings);
    }
    llvm::for_each(S.Tests, KeepUsed);
    for (std::vector<Lit> &Targets : S.Next)
      llvm::for_each(Targets, Fix);
    llvm::erase_if(S.Ties,
                   [&](const auto &Tie) { return !C.value(std::get<2>(Tie)); });
    for (auto &Tie : S.Ties)
      std::get<2>(Tie) = TrueLit;
  }
  return Fixed;
}

Lit Machine::defeats(SatProblem &C, const InfiniteViolations &Target,
                     const OutputLasso &System) const {
  Play Game(C, *this, System);
  SmallVector<Lit> Ways;
  Game.addBrokenTies(Ways);
  for (unsigned Run = 0; Run < InScenario.size(); ++Run) {
    LassoLogic<SatProblem> Logic(
        C, Game.Length, Game.Loops, [&](SignalId Id, unsigned Step) {
          return Target.Links.Arch.Signals[Id].Kind == SignalKind::Output
                     ? System.at(
                           Step)[Run * Target.Outputs.size() + Target.Place[Id]]
                     : Game.valueOf(
                           Run * Target.Others.size() + Target.Place[Id], Step);
        });
    for (auto [Inside, Violation] :
         llvm::zip(InScenario[Run], Target.Violations))
      if (Inside != FalseLit)
        Ways.push_back(C.all({Inside, Logic.holds(Violation)}));
  }
  return C.any(Ways);
}

} // namespace unrealc::search
