//===- Circuit.cpp - A goal as an and-inverter graph ----------------------===//

#include "Circuit.h"
#include "unrealc/Aiger/Monitor.h"
#include "unrealc/Support/Limits.h"

namespace unrealc::search {

Circuit::Circuit(const Architecture &Arch, const Goal &Of, Effort &Work)
    : Arch(Arch), Of(Of), Source(Arch, Of, limits::Rounds, Work) {
  std::vector<Literal> OfVariable;
  Variables.push_back(NoIndex);
  for (unsigned Var = 0; Var < Source.Updates.size(); ++Var) {
    OfVariable.push_back(Source.Updates[Var] ? Graph.latch() : Graph.input());
    Variables.push_back(Var);
  }
  BottomUp<Literal> Known;
  auto Convert = [&](Formula F) {
    return Graph.evaluate(
        F, [&](unsigned Var) { return OfVariable[Var]; }, Known);
  };
  for (auto [Register, Update] : llvm::zip(OfVariable, Source.Updates))
    if (Update)
      Graph.setNext(Register, Convert(Update));
  BreachSettles = llvm::all_of(
      Arch.Scenarios[Of.Scenario].Assumptions,
      [](const Requirement &R) { return !R.Condition.isTemporal(); });
  Keeps = Convert(Source.Keeps);
  Breached = Convert(Source.Breached);
  Violated = Settled = Convert(Source.Settled);
  llvm::transform(Source.Recurring, std::back_inserter(Recurring), Convert);
  llvm::transform(Source.Beyond, std::back_inserter(Beyond), Convert);
  llvm::transform(Source.Values, std::back_inserter(Values), Convert);
  if (!Source.NeedsNoLoop)
    Violated = Graph.either(Settled, closesFairLoop(Graph, Recurring, Keeps));
  Variables.resize(Graph.size(), NoIndex);
  Work.spend(20 * uint64_t{Graph.size()});
}

Question withCircuit(Question Asked, const Goal &Of, Effort &Work) {
  Asked.About = Of;
  Asked.Loop = std::make_shared<const Circuit>(Asked.Links.Arch, Of, Work);
  return Asked;
}

Runs64::Runs64(const Aig &Graph, const std::vector<bool> &Part)
    : Graph(Graph), Bits(Graph.size()) {
  for (unsigned Node = 1; Node < Part.size(); ++Node)
    if (Part[Node])
      (Graph[Node].What == Aig::Gate    ? Gates
       : Graph[Node].What == Aig::Latch ? Latches
                                        : Inputs)
          .push_back(Node);
}

void Runs64::settle(Effort &Work) {
  Work.spend(1 + Gates.size() / 4 + Latches.size());
  for (unsigned Node : Gates)
    Bits[Node] = valueOf(Graph[Node].Left) & valueOf(Graph[Node].Right);
}

void Runs64::advance(uint64_t Reset) {
  Next.clear();
  for (unsigned Node : Latches)
    Next.push_back(valueOf(Graph[Node].Left) & ~Reset);
  for (auto [Node, Value] : llvm::zip(Latches, Next))
    Bits[Node] = Value;
}

std::optional<Trace> Circuit::violationIn(const Stimulus &Played,
                                          Effort &Work) const {
  std::vector<Literal> Roots = Recurring;
  Roots.push_back(Keeps);
  const std::vector<bool> Watched = Graph.coneOf(Roots);
  llvm::append_range(Roots, Values);
  const std::vector<bool> Shown = Graph.coneOf(Roots);
  Roots.push_back(Settled);
  Runs64 Run(Graph, Graph.coneOf(Roots));
  auto StateOf = [&](const std::vector<bool> &Part) {
    std::vector<bool> State;
    for (unsigned Node : Run.Latches)
      State.push_back(Part[Node] && Run[Node]);
    return State;
  };
  Trace Found{Of.Scenario, {}, {}};
  auto Play = [&](ArrayRef<unsigned> High) {
    for (unsigned Node : Run.Inputs)
      Run[Node] = 0;
    for (unsigned Node : High)
      Run[Node] = ~uint64_t{0};
    Run.settle(Work);
    llvm::BitVector &Step = Found.Steps.emplace_back(Values.size());
    for (SignalId Id = 0; Id < Values.size(); ++Id)
      Step[Id] = Run.valueOf(Values[Id]) != 0;
  };

  std::map<std::vector<bool>, unsigned> FirstAt;
  // For each of Recurring: the number of steps up to its latest.
  std::vector<unsigned> MetBy(Recurring.size());
  unsigned End = 0, Start = 0;
  for (;; ++End) {
    Start = FirstAt.try_emplace(StateOf(Watched), End).first->second;
    if (Start < End &&
        llvm::all_of(MetBy, [&](unsigned Steps) { return Steps > Start; }))
      break;
    if (End == Played.size())
      return std::nullopt;
    Play(Played[End]);
    if (!Run.valueOf(Keeps))
      return std::nullopt;
    if (Run.valueOf(Settled))
      return Found;
    for (auto [Event, Steps] : llvm::zip(Recurring, MetBy))
      Steps = Run.valueOf(Event) ? End + 1 : Steps;
    Run.advance();
  }

  // What the goal does not watch may take more laps to repeat.
  constexpr size_t MostSteps = limits::LookAhead;
  for (FirstAt.clear(); Found.Steps.size() < MostSteps;) {
    if (auto [Lap, IsNew] =
            FirstAt.try_emplace(StateOf(Shown), Found.Steps.size());
        !IsNew) {
      Found.LoopStart = Lap->second;
      Found.foldLoop();
      return Found;
    }
    for (unsigned Step = Start; Step < End; ++Step, Run.advance())
      Play(Played[Step]);
  }
  return std::nullopt;
}

} // namespace unrealc::search
