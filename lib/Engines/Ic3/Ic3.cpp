//===- Ic3.cpp - IC3, and liveness on top of it ---------------------------===//
// Bradley's IC3 (VMCAI 2011), in the form of Eén, Mishchenko and Brayton's PDR
// (FMCAD 2011). It blocks the states that lead to a violation, frame by frame,
// until two frames are equal, which makes them an invariant.

#include "Generalizer.h"
#include "Reuse.h"
#include "unrealc/Engines/InvariantPool.h"

namespace unrealc::search {

namespace {
class Ic3 : public Engine {
public:
  /// What it shows that no run reaches.
  enum Target : uint8_t {
    /// A prefix that breaks the guarantees.
    Breach,
    /// More than k rounds of fairness, for the least k that works (k-liveness).
    Rounds,
  };

  Ic3(const Circuit &Loop, const InvariantPool *Pool, Target Kind,
      const Deadline &Limit)
      : Engine(Limit), Loop(Loop), Pool(Pool), Kind(Kind),
        Step(Loop.Graph, rootsOf(Loop, Kind), Work),
        Known(Step, Step.of(Loop.Keeps), Work),
        Lemmas(Loop, Step, Known, Work) {}

private:
  /// States from which the target can be reached.
  struct Obligation {
    Cube States;
    /// The inputs that lead on, and the obligation that they lead to.
    std::vector<unsigned> HighInputs;
    std::shared_ptr<const Obligation> Next;
    unsigned Distance = 0;
  };
  using Shared = std::shared_ptr<const Obligation>;

  static std::vector<Aig::Literal> rootsOf(const Circuit &Loop, Target Kind) {
    return {Loop.Keeps, Kind == Breach ? Loop.Breached : Loop.Beyond.back()};
  }
  Reply step() override;
  Reply advance();
  Reply addObligation(unsigned Frame, ArrayRef<StepClauses::Lit> Targets,
                      Shared Next);
  void enqueue(unsigned Frame, Shared Own) {
    Queue.emplace(std::tuple(Frame, -int(Own->Distance), --Stamp),
                  std::move(Own));
  }
  Reply block();
  Reply reach(const Obligation &First);
  Reply propagate();
  Reply reuse(const Invariant &Other);
  StepClauses::Lit bad() const {
    return Step.of(Kind == Breach ? Loop.Breached : Loop.Beyond[MostRounds]);
  }
  Invariant invariantOf(ArrayRef<Cube> Excluded) const;
  Invariant invariantFrom(unsigned Frame) const;

  const Circuit &Loop;
  /// May be null. So many of it have been tried.
  const InvariantPool *Pool;
  size_t Tried = 0;
  Target Kind;
  StepClauses Step;
  Frames Known;
  Generalizer Lemmas;
  /// The earliest frame first, and there the furthest from the target.
  std::map<std::tuple<unsigned, int, int64_t>, Shared> Queue;
  int64_t Stamp = 0;
  unsigned MostRounds = 0;
  /// While lemmas move on: their frame, and those of it that are yet to be
  /// tried.
  unsigned Pushing = 0;
  std::vector<Frames::Lemma> Unpushed;
};
} // namespace

/// Takes the states from the model that the solver of \p Frame has.
Reply Ic3::addObligation(unsigned Frame, ArrayRef<StepClauses::Lit> Targets,
                         Shared Next) {
  auto Own = std::make_shared<Obligation>();
  Own->States = Lemmas.lift(Known.solver(Frame), Targets, &Own->HighInputs);
  Own->Distance = Next ? Next->Distance + 1 : 0;
  Own->Next = std::move(Next);
  if (Frames::hasStart(Own->States))
    return reach(*Own);
  enqueue(Frame, std::move(Own));
  return Working();
}

Reply Ic3::reach(const Obligation &First) {
  Circuit::Stimulus Played;
  for (const Obligation *At = &First; At; At = At->Next.get())
    Played.push_back(At->HighInputs);
  if (std::optional<Trace> Found = Loop.violationIn(Played, Work))
    return std::move(*Found);
  // A breach may lead to no run that meets the assumptions, which is for the
  // rounds to tell.
  Queue.clear();
  return Kind == Breach || ++MostRounds == Loop.Beyond.size()
             ? Reply(Exhausted())
             : Working();
}

Reply Ic3::block() {
  unsigned Frame = std::get<0>(Queue.begin()->first);
  Shared Own = Queue.begin()->second;
  unsigned Reached = Known.latestExcluding(Own->States, Frame);
  if (Cube Core = Own->States; Reached == 0) {
    if (!Lemmas.isBlocked(Core, Frame))
      return addObligation(Frame - 1, Lemmas.after(Own->States), Own);
    Reached = Lemmas.learn(std::move(Core), Frame);
  }
  Queue.erase(Queue.begin());
  // It is as bad a step later, and so leads to runs longer than the frames.

  enqueue(Reached + 1, std::move(Own));
  return Working();
}

Reply Ic3::propagate() {
  if (!Unpushed.empty()) {
    Lemmas.push(std::move(Unpushed.back().Excluded), Pushing + 1);
    Unpushed.pop_back();
    return Working();
  }
  if (llvm::all_of(Known.lemmasOf(Pushing), [&](const Frames::Lemma &Each) {
        return Known.latestExcluding(Each.Excluded, Pushing + 1);
      }))
    return invariantFrom(Pushing + 1);
  Pushing = Pushing + 1 < Known.last() ? Pushing + 1 : 0;
  Unpushed = Known.lemmasOf(Pushing);

  return Working();
}

Reply Ic3::advance() {
  if (const Invariant *Other =
          Pool && Known.last() > 0 ? Pool->at(Tried) : nullptr) {
    ++Tried;
    return reuse(*Other);
  }
  if (Pushing)
    return propagate();
  if (!Queue.empty() && std::get<0>(Queue.begin()->first) <= Known.last())
    return block();
  if (Known.solver(Known.last()).solve(bad()))
    return addObligation(Known.last(), bad(), nullptr);
  Known.extend();
  Known.refresh();
  Pushing = Known.last() > 1 ? 1 : 0;
  Unpushed = Known.lemmasOf(Pushing);
  return Working();
}

Reply Ic3::reuse(const Invariant &Other) {
  std::vector<Cube> Excluded = inductivePart(Other, Loop, Step, Work);
  ConeSolver Alone(Step, Work);
  Alone.addClause(Step.of(Loop.Keeps));
  for (const Cube &States : Excluded)
    Alone.addClause(Frames::negated(States));
  if (!Alone.solve(bad()))
    return invariantOf(Excluded);
  // Another scenario's lemmas would mostly be ballast.
  if (Other.Of.Scenario == Loop.Of.Scenario)
    for (const Cube &States : Excluded)
      if (!Known.latestExcluding(States, Known.last()))
        Known.add(States, Known.last());
  return Working();
}

Invariant Ic3::invariantFrom(unsigned Frame) const {
  std::vector<Cube> Excluded;
  for (; Frame <= Known.last(); ++Frame)
    for (const Frames::Lemma &Each : Known.lemmasOf(Frame))
      Excluded.push_back(Each.Excluded);
  return invariantOf(Excluded);
}

Invariant Ic3::invariantOf(ArrayRef<Cube> Excluded) const {
  Invariant Found{Loop.Of,
                  Kind == Rounds ? std::optional(MostRounds) : std::nullopt,
                  {},
                  {}};
  std::vector<std::string> Names = Loop.Source.registerNames(Loop.Arch);
  std::vector<int> Numbers(Step.FirstInput);

  for (const Cube &States : Excluded) {
    std::vector<int> &Clause = Found.Clauses.emplace_back();
    for (StepClauses::Lit L : States) {
      unsigned Var = Loop.Variables[Step.Nodes[L / 2]];

      if (Numbers[L / 2] == 0) {
        Found.Registers.push_back(Names[Var]);
        Numbers[L / 2] = Found.Registers.size();
      }
      Clause.push_back(L & 1 ? Numbers[L / 2] : -Numbers[L / 2]);
    }
  }
  return Found;
}

Reply Ic3::step() {
  constexpr uint64_t TurnTicks = 100'000;
  for (uint64_t Until = ticks() + TurnTicks; ticks() < Until;) {
    Reply Last = advance();
    // The solvers then say no to everything.
    if (Work.stopped())
      return Exhausted();
    if (!std::holds_alternative<Working>(Last))
      return Last;
  }
  return Working{Kind == Breach ? Known.last() : 0};
}

/// The first lemmas of a large circuit take as long as most bugs do to unroll.
static double delayOf(const Circuit &Loop) {
  return std::min(300.0 * Loop.Graph.size(), 3e6);
}

Attempts planIc3(const Question &Asked) {
  if (!Asked.Loop->Source.IsSafety)
    return {};
  return {attempt<Ic3>("frames", 1, delayOf(*Asked.Loop),
                       std::cref(*Asked.Loop), Asked.Shared, Ic3::Breach)};
}

Attempts planLiveness(const Question &Asked) {
  // A safety guarantee needs this only if its assumptions speak of whole runs,
  // and then seldom.
  const Watch &Own = Asked.Loop->Source;
  double Weight = !Own.IsSafety ? 1 : Own.NeedsNoLoop ? 64 : 6;
  return {attempt<Ic3>("rounds", Weight,
                       delayOf(*Asked.Loop) + 500'000 * (Weight - 1),
                       std::cref(*Asked.Loop), Asked.Shared, Ic3::Rounds)};
}

} // namespace unrealc::search
