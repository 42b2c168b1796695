//===- Graph.cpp - The steps of a tableau, as BDDs ------------------------===//

#include "Graph.h"

#include "unrealc/IR/Evaluate.h"

namespace unrealc::ltl {

static Bdd combine(Formula F, ArrayRef<Bdd> Operands) {
  if (F.is(Op::Not))
    return ~Operands[0];
  if (F.is(Op::Next))
    return Operands[0].primed();
  if (F.is(Op::Implies))
    return ~Operands[0] | Operands[1];
  if (F.is(Op::Iff))
    return Operands[0].iff(Operands[1]);
  assert(F.isConstant() || F.is(Op::And) || F.is(Op::Or));
  bool IsAnd = F.is(Op::And) || F.is(Op::True);
  Bdd Result = Bdd::constant(IsAnd);
  for (const Bdd &Operand : llvm::reverse(Operands))
    Result = IsAnd ? Result & Operand : Result | Operand;
  return Result;
}

Graph::Graph(const Tableau &T, ArrayRef<unsigned> Order) : Clusters(1) {
  DenseMap<unsigned, unsigned> Places;
  for (unsigned Var : Order) {
    Places[Var] = IsState.size();
    IsState.push_back(T.State.contains(Var));
  }
  Step IntoStart(2 * Order.size());
  IntoStart.set(2 * Places.lookup(T.Start) + 1);
  Start = endOf(IntoStart);

  auto Convert = [&](Formula F, ArrayRef<Bdd> Operands) {
    return F.is(Op::Var) ? Bdd::literal(2 * Places.lookup(F.var()))
                         : combine(F, Operands);
  };
  Clusters[0].Rules = Bdd::constant(true);
  for (const Bdd &Rule : evaluateAll<Bdd>(T.Rules, Convert))
    addRule(Rule);
  scheduleQuantifiers();
  Fairness = evaluateAll<Bdd>(T.Fairness, Convert);
  if (Fairness.empty())
    Fairness.push_back(Bdd::constant(true));
}

void Graph::addRule(const Bdd &Rule) {
  constexpr unsigned MostClusterNodes = 1000;
  Bdd &Last = Clusters.back().Rules;
  if (Last.size() <= MostClusterNodes && Rule.size() <= MostClusterNodes) {
    if (Bdd Both = Last & Rule; Both.size() <= MostClusterNodes) {
      Last = Both;
      return;
    }
  }
  Clusters.push_back({Rule, {}, {}});
}

void Graph::scheduleQuantifiers() {
  std::vector<unsigned> LastUse(2 * IsState.size());
  for (unsigned I = 0; I < Clusters.size(); ++I) {
    Clusters[I].LastForward = Clusters[I].LastBackward = Bdd::constant(true);
    for (unsigned Var : Clusters[I].Rules.support())
      LastUse[Var] = I;
  }
  for (unsigned Var = LastUse.size(); Var-- > 0;) {
    Cluster &Last = Clusters[LastUse[Var]];
    bool IsAfter = Var % 2 == 1;
    if (!IsAfter)
      Last.LastForward = Last.LastForward & Bdd::literal(Var);
    if (IsAfter || !IsState[Var / 2])
      Last.LastBackward = Last.LastBackward & Bdd::literal(Var);
  }
}

void Graph::narrowTo(const Bdd &States) {
  constexpr unsigned MostNodes = 20'000;
  Bdd Whole = States;
  for (const Cluster &C : Clusters)
    if (Whole = Whole & C.Rules; Whole.size() > MostNodes)
      return;
  Clusters = {{Whole, {}, {}}};
  scheduleQuantifiers();
}

Bdd Graph::successors(const Bdd &States) const {
  Bdd Result = States;
  for (const Cluster &C : Clusters)
    Result = Result.andExists(C.Rules, C.LastForward);
  return Result.unprimed();
}

Bdd Graph::predecessors(const Bdd &States, const Bdd &By) const {
  Bdd Result = States.primed();
  for (const Cluster &C : Clusters)
    Result = Result.andExists(&C == Clusters.data() ? C.Rules & By : C.Rules,
                              C.LastBackward);
  return Result;
}

Graph::Step Graph::pickStep(const Bdd &From, const Bdd &States,
                            const Bdd &By) const {
  Bdd Steps = From & By & States.primed();
  for (const Cluster &C : Clusters)
    Steps = Steps & (From & C.Rules);
  Step Picked(2 * IsState.size());
  for (unsigned Var : Steps.solution())
    Picked.set(Var);
  return Picked;
}

Bdd Graph::endOf(const Step &Taken) const {
  Bdd State = Bdd::constant(true);
  for (unsigned Place = IsState.size(); Place-- > 0;)
    if (IsState[Place])
      State = State & Bdd::literal(2 * Place, Taken[2 * Place + 1]);
  return State;
}

} // namespace unrealc::ltl
