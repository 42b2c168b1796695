//===- UnknownMachine.cpp - A machine for the solver to choose ------------===//

#include "UnknownMachine.h"

#include "unrealc/Support/Text.h"

namespace unrealc::search {

std::string MachineShape::describe() const {
  std::string Kind = Moves == Lasso     ? "lasso"
                     : Moves == Waiting ? "chain"
                                        : "machine";
  return Kind + " of " + counted(States, "state") + " over " +
         counted(Runs, "run") + (Echoes ? ", with echoes" : "");
}

UnknownMachine::UnknownMachine(SatProblem &C, const InfiniteViolations &Target,
                               MachineShape Shape)
    : C(C), Target(Target), Arch(Target.Links.Arch), Shape(Shape),
      Time(addTransitions()), Runs(C, Target.Links, Time, Shape.Runs) {
  assert(!Shape.Echoes || Shape.Runs == 1);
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

std::vector<Lit> UnknownMachine::oneOf(unsigned Count) {
  std::vector<Lit> Options;
  for (unsigned Index = 0; Index < Count; ++Index)
    Options.push_back(Count == 1 ? TrueLit : C.fresh());
  C.addClause(Options);
  C.addAtMostOne(Options);
  return Options;
}

std::vector<Lit> UnknownMachine::successors(unsigned From) {
  if (Shape.Moves == MachineShape::Branching || From + 1 == Shape.States)
    return oneOf(Shape.States);
  std::vector<Lit> Next(Shape.States, FalseLit);
  Next[From] = Shape.Moves == MachineShape::Waiting ? C.fresh() : FalseLit;
  Next[From + 1] = -Next[From];
  return Next;
}

Timeline UnknownMachine::addTransitions() {
  Timeline Edges;
  Edges.Into.resize(Shape.States);
  Lits.States.resize(Shape.States);
  unsigned Testable = Shape.Runs * Target.Outputs.size();
  for (unsigned From = 0; From < Shape.States; ++From) {
    Machine::State &S = Lits.States[From];
    S.Next[0] = S.Next[1] = successors(From);
    if (Shape.Moves != MachineShape::Lasso && Testable > 0) {
      S.Next[1] = successors(From);
      for (Lit Used : oneOf(Testable))
        S.Test.Readings.push_back(
            {static_cast<unsigned>(S.Test.Readings.size()), 0, Used});
    }
    for (unsigned To = 0; To < Shape.States; ++To)
      if (Lit Taken = C.any({S.Next[0][To], S.Next[1][To]}); Taken != FalseLit)
        Edges.Into[To].push_back({From, Taken});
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
  if (Shape.Echoes && Arch.Signals[Id].Type == BoolType &&
      !Arch.Signals[Id].Fixed) {
    SmallVector<Lit> Echoes;
    for (SignalId Output : Target.Outputs) {
      if (Arch.Signals[Output].Type != BoolType)
        continue;
      // A Mealy output of this step may depend on this very choice.
      bool Mealy = Arch.Processes[Arch.Signals[Output].Writer].Mealy;
      for (unsigned Delay = Mealy ? 1 : 0; Delay <= 1; ++Delay) {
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

Counterexample UnknownMachine::decode() const {
  Counterexample Proof{Shape.States, Runs.decode(), {}};
  Machine Fixed = Lits.instance(C);
  unsigned Count = Target.Outputs.size();
  for (unsigned State = 0; State < Shape.States; ++State) {
    const Machine::State &S = Fixed.States[State];
    for (unsigned Place = 0; Shape.Echoes && Place < Target.Others.size();
         ++Place) {
      const Machine::Rule &Rule = S.Rules[Place];
      SignalId Id = Target.Others[Place];
      if (!Rule.Readings.empty() && isChosen(Arch, Proof.Runs[0], Id, State))
        Proof.Runs[0].choose(Id, State,
                             {Target.Outputs[Rule.Readings[0].Output], 0,
                              Rule.Readings[0].Delay,
                              Rule.Inverted == TrueLit});
    }
    std::vector<Transition> &Out = Proof.Transitions.emplace_back();
    for (bool High : {false, true}) {
      unsigned To = llvm::find(S.Next[High], TrueLit) - S.Next[High].begin();
      Out.push_back({{}, To});
      if (S.Next[0] == S.Next[1])
        break;
      unsigned Tested = S.Test.Readings[0].Output;
      Out.back().Guard.push_back(
          {Target.Outputs[Tested % Count], Tested / Count, High});
    }
  }
  return Proof;
}

} // namespace unrealc::search
