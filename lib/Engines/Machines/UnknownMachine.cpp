//===- UnknownMachine.cpp - A machine for the solver to choose ------------===//

#include "UnknownMachine.h"

#include "unrealc/Support/Text.h"

namespace unrealc::search {

std::string MachineShape::describe() const {
  std::string Kind = Moves == Lasso     ? "lasso"
                     : Moves == Waiting ? "chain"
                                        : "machine";
  return Kind + " of " + counted(States, "state") + " over " +
         counted(Runs, "run") +
         (Echoes > 1    ? ", with late echoes"
          : Echoes == 1 ? ", with echoes"
                        : "") +
         (Tests == Conjunction ? ", testing conjunctions"
          : Tests == TwoBits   ? ", testing two bits"
                               : "");
}

UnknownMachine::UnknownMachine(SatProblem &C, const InfiniteViolations &Target,
                               MachineShape Shape)
    : C(C), Target(Target), Arch(Target.Links.Arch), Shape(Shape),
      Time(addTransitions()), Runs(C, Target.Links, Time, Shape.Runs) {
  assert(Shape.Echoes == 0 || Shape.Runs == 1);
  Lits.InScenario.resize(Shape.Runs);
  for (unsigned Run = 0; Run < Shape.Runs; ++Run)
    for (unsigned Scenario = 0; Scenario < Arch.Scenarios.size(); ++Scenario)
      Lits.InScenario[Run].push_back(Runs.run(Run).inScenario(Scenario));
  for (unsigned State = 0; State < Shape.States; ++State) {
    for (unsigned Run = 0; Run < Shape.Runs; ++Run)
      for (SignalId Id : Target.Others)
        Lits.States[State].Rules.push_back(ruleFor(Run, Id, State));
    addTies(State);
  }
  Runs.complete();
}

std::vector<Lit> UnknownMachine::successors(unsigned From) {
  if (Shape.Moves == MachineShape::Branching || From + 1 == Shape.States)
    return C.oneOf(Shape.States);
  std::vector<Lit> Next(Shape.States, FalseLit);
  Next[From] = Shape.Moves == MachineShape::Waiting ? C.fresh() : FalseLit;
  Next[From + 1] = -Next[From];
  return Next;
}

SmallVector<Machine::Test, 2> UnknownMachine::freshTests() {
  unsigned Testable = Shape.Runs * Target.Outputs.size();
  if (Shape.Moves == MachineShape::Lasso || Testable == 0)
    return {};
  SmallVector<Machine::Test, 2> Tests(Shape.Tests == MachineShape::TwoBits ? 2
                                                                           : 1);
  if (Shape.Tests == MachineShape::Conjunction) {
    for (unsigned Output = 0; Output < Testable; ++Output) {
      Lit High = C.fresh(), Low = C.fresh();
      C.addClause({-High, -Low});
      C.prefer(-High);
      C.prefer(-Low);
      Tests[0].append({{Output, true, High}, {Output, false, Low}});
    }
    return Tests;
  }
  for (Machine::Test &T : Tests)
    for (Lit Used : C.oneOf(Testable))
      T.push_back({static_cast<unsigned>(T.size()), true, Used});
  // The second bit comes after the first.
  SmallVector<Lit> Earlier;
  for (unsigned Output = 0; Tests.size() > 1 && Output < Testable; ++Output) {
    C.addClause({-Tests[1][Output].Used, C.any(Earlier)});
    Earlier.push_back(Tests[0][Output].Used);
  }
  return Tests;
}

Timeline UnknownMachine::addTransitions() {
  Timeline Edges;
  Edges.Into.resize(Shape.States);
  Lits.States.resize(Shape.States);
  bool Waits = Shape.Moves == MachineShape::Waiting &&
               Shape.Tests == MachineShape::Conjunction;
  for (unsigned From = 0; From < Shape.States; ++From) {
    Machine::State &S = Lits.States[From];
    // A chain that waits for conjunctions ends in a state that it never leaves.
    if (Waits && From + 1 == Shape.States) {
      S.Next.emplace_back(Shape.States, FalseLit)[From] = TrueLit;
    } else {
      S.Tests = From > 0 && Shape.Tests == MachineShape::TwoBits
                    ? Lits.States[0].Tests
                    : freshTests();
      while (S.Next.size() < size_t{1} << S.Tests.size())
        S.Next.push_back(successors(From));
    }
    for (unsigned To = 0; To < Shape.States; ++To) {
      SmallVector<Lit> Ways;
      for (const std::vector<Lit> &Targets : S.Next)
        Ways.push_back(Targets[To]);
      if (Lit Taken = C.any(Ways); Taken != FalseLit)
        Edges.Into[To].push_back({From, Taken});
    }
  }
  // Of the machines that differ only in how states are numbered, keep those
  // that enter each state from an earlier one.
  for (unsigned To = 1; To < Shape.States; ++To) {
    SmallVector<Lit> Entries;
    for (auto [From, Taken] : Edges.Into[To])
      if (From < To)
        Entries.push_back(Taken);
    C.addClause(Entries);
  }
  return Edges;
}

Machine::Rule UnknownMachine::ruleFor(unsigned Run, SignalId Id,
                                      unsigned State) {
  UnknownRun &R = Runs.run(Run);
  Machine::Rule Rule{R.bit(Id, State), {}};
  if (Arch.Signals[Id].Kind == SignalKind::Control)
    return Rule;
  LinkState Link = R.state(Id, State);
  Rule.Inverted = C.all({Rule.Inverted, Link.Chosen});
  if (Shape.Echoes > 0 && Arch.Signals[Id].Type == BoolType &&
      !Arch.Signals[Id].Fixed) {
    SmallVector<Lit> Echoes;
    for (SignalId Output : Target.Outputs) {
      if (Arch.Signals[Output].Type != BoolType)
        continue;
      // A Mealy output of this step may depend on this very choice.
      bool Mealy = Arch.Processes[Arch.Signals[Output].Writer].Mealy;
      for (unsigned Delay = Mealy ? 1 : 0; Delay <= Shape.Echoes; ++Delay) {
        Echoes.push_back(C.fresh());
        C.addClause({-Echoes.back(), Link.Chosen});
        C.prefer(-Echoes.back());
        Rule.Readings.push_back({Target.Place[Output], Delay, Echoes.back()});
      }
    }
    C.addAtMostOne(Echoes);
  }
  for (auto [Signal, Delay, Applies] : Link.Copies)
    if (Delay == 0)
      Rule.Readings.push_back(
          {static_cast<unsigned>(Run * Target.Outputs.size() +
                                 Target.Place[Signal]),
           0, Applies});
  return Rule;
}

void UnknownMachine::addTies(unsigned State) {
  unsigned Count = Target.Outputs.size();
  for (unsigned A = 0; A < Shape.Runs; ++A)
    for (unsigned B = 0; B < A; ++B)
      for (unsigned Place = 0; Place < Count; ++Place)
        Lits.States[State].Ties.emplace_back(
            A * Count + Place, B * Count + Place,
            Runs.sameOutput(Target.Outputs[Place], A, B, State));
}

/// The transitions of \p S, which is in constants. A test fails at its first
/// condition that does, so that no two transitions apply at once.
static std::vector<Transition> transitionsOf(const Machine::State &S,
                                             ArrayRef<SignalId> Outputs) {
  // Next holds the outcomes so far.
  std::vector<Transition> Cases(1);
  for (unsigned Bit = 0; Bit < S.Tests.size() && !llvm::is_splat(S.Next);
       ++Bit) {
    for (Transition Case : std::exchange(Cases, {})) {
      for (const Machine::Condition &X : S.Tests[Bit]) {
        unsigned Count = Outputs.size();
        Case.Guard.push_back(
            {Outputs[X.Output % Count], X.Output / Count, !X.High});
        Cases.push_back(Case);
        Case.Guard.back().High = X.High;
      }
      Case.Next |= 1U << Bit;
      Cases.push_back(Case);
    }
  }
  for (Transition &Case : Cases)
    Case.Next =
        llvm::find(S.Next[Case.Next], TrueLit) - S.Next[Case.Next].begin();
  return Cases;
}

Counterexample UnknownMachine::decode() const {
  Counterexample Proof{Shape.States, Runs.decode(), {}};
  Proof.CountsUnfairRuns = Target.CountsUnfairRuns;
  Machine Fixed = Lits.instance(C);
  for (unsigned State = 0; State < Shape.States; ++State) {
    const Machine::State &S = Fixed.States[State];
    for (unsigned Place = 0; Shape.Echoes > 0 && Place < Target.Others.size();
         ++Place) {
      const Machine::Rule &Rule = S.Rules[Place];
      SignalId Id = Target.Others[Place];
      if (!Rule.Readings.empty() && isChosen(Arch, Proof.Runs[0], Id, State))
        Proof.Runs[0].choose(Id, State,
                             {Target.Outputs[Rule.Readings[0].Output], 0,
                              Rule.Readings[0].Delay,
                              Rule.Inverted == TrueLit});
    }
    Proof.Transitions.push_back(transitionsOf(S, Target.Outputs));
  }
  countUnfairRunsIfAny(Arch, Proof);
  return Proof;
}

} // namespace unrealc::search
