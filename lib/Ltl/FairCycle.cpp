//===- FairCycle.cpp - Whether a tableau has a fair path ------------------===//
// Emerson and Lei's fixed point: of the reachable states, keep those that can
// stay among the kept ones and take a step of each fairness condition there.
// Once the session gives up every set is empty, which ends each loop.

#include "Stages.h"

#include "Graph.h"

namespace unrealc::ltl {

static Bdd reachable(const Graph &G) {
  Bdd Reached = G.start();
  for (Bdd Fresh = Reached; !Fresh.isFalse(); Reached = Reached | Fresh)
    Fresh = G.successors(Fresh.simplified(Fresh | ~Reached)).without(Reached);
  return Reached;
}

/// Element i has the states that reach \p Target in at most i steps \p Within.
/// The list ends when it stops growing, or has a state of \p Enough.
static std::vector<Bdd> approaches(const Graph &G, const Bdd &Target,
                                   const Bdd &Within, const Bdd &Enough = {}) {
  std::vector<Bdd> Rings{Target};
  for (Bdd Fresh = Target;
       Rings.back() != Within && (Fresh & Enough).isFalse();) {
    Fresh = G.predecessors(Fresh, Within).without(Rings.back());
    if (Fresh.isFalse())
      break;
    Rings.push_back(Rings.back() | Fresh);
  }
  return Rings;
}

/// The reachable states with a fair path; empty if the start has none.
static Bdd fairStates(Graph &G) {
  Bdd Kept = reachable(G);
  G.narrowTo(Kept);

  auto HasStart = [&] { return !(Kept & G.start()).isFalse(); };
  for (Bdd Before; Kept != Before && HasStart();) {
    // Dead ends go first: they cost least, and are often all there is.
    for (Bdd Longer; Kept != Longer && HasStart();) {
      Longer = Kept;
      Kept = G.predecessors(Kept, Kept);
    }
    Before = Kept;
    for (const Bdd &Condition : G.fairness())
      if (HasStart())
        Kept =
            approaches(G, G.predecessors(Kept, Kept & Condition), Kept).back();
  }
  return HasStart() ? Kept : Bdd();
}

namespace {

/// Walks through the fair states until it has closed a fair loop.
class Walker {
public:
  Walker(const Graph &G, const Bdd &Fair) : G(G), Fair(Fair), Here(G.start()) {}

  /// A try that fails ends in a later component of the graph, and in the last
  /// component none fails.
  bool tryLoop();

  std::vector<Graph::Step> Steps;
  unsigned LoopStart = 0;

private:
  void take(Graph::Step Step) {
    Here = G.endOf(Step);
    Steps.push_back(std::move(Step));
  }
  bool walkTo(const Bdd &Target);
  bool loopMeets(const Bdd &Condition) const;

  const Graph &G;
  Bdd Fair, Here;
};

} // namespace

bool Walker::walkTo(const Bdd &Target) {
  std::vector<Bdd> Rings = approaches(G, Target, Fair, Here);
  if ((Rings.back() & Here).isFalse())
    return false;
  Rings.pop_back();
  for (const Bdd &Ring : llvm::reverse(Rings))
    take(G.pickStep(Here, Ring));
  return true;
}

bool Walker::loopMeets(const Bdd &Condition) const {
  return llvm::any_of(
      llvm::drop_begin(Steps, LoopStart), [&](const Graph::Step &Step) {
        return Condition.holds([&](unsigned Var) { return Step[Var]; });
      });
}

bool Walker::tryLoop() {
  LoopStart = Steps.size();
  Bdd Entry = Here;
  for (const Bdd &Condition : G.fairness())
    if (!loopMeets(Condition) && walkTo(G.predecessors(Fair, Fair & Condition)))
      take(G.pickStep(Here, Fair, Condition));
  return walkTo(Entry);
}

static Lasso freeValues(const TransitionSystem &P, ArrayRef<unsigned> Order,
                        const Walker &Path) {
  Lasso Free{{}, Path.LoopStart};
  for (const Graph::Step &Step : Path.Steps) {
    llvm::BitVector &Values = Free.Steps.emplace_back(P.Updates.size());
    for (unsigned Place = 0; Place < Order.size(); ++Place)
      if (Order[Place] < P.Updates.size() && !P.Updates[Order[Place]])
        Values[Order[Place]] = Step[2 * Place];
  }
  return Free;
}

Satisfiability findFairCycle(TransitionSystem &P, Formula Goal,
                             std::vector<unsigned> &Sifted, uint64_t Budget,
                             Effort &Work) {
  if (Goal.is(Op::False))
    return NoLasso();
  Tableau T = buildTableau(P, Goal, Work);
  std::vector<unsigned> Order = orderVariables(T, P, Sifted);
  Effort Share(Work, Budget);
  BddSession Session(2 * Order.size(), Share);
  if (Session.gaveUp())
    return GaveUp();
  Session.allowReordering(0, 2);
  if (!Sifted.empty())
    Session.trustOrder();

  Graph G(T, Order);

  std::optional<Bdd> Fair = Session.unlessGivenUp(fairStates(G));
  std::vector<unsigned> Now(Order.size());
  for (unsigned Place = 0; Place < Order.size(); ++Place)
    Now[Session.levelOf(2 * Place) / 2] = Order[Place];
  if (Now != Order)
    Sifted = std::move(Now);
  if (!Fair)
    return GaveUp();
  if (Fair->isFalse())
    return NoLasso();
  Walker Path(G, *Fair);
  while (!Path.tryLoop() && !Session.gaveUp())
    continue;
  if (Session.gaveUp())
    return GaveUp();
  Lasso Model = replay(P, freeValues(P, Order, Path), Work);
  return Work.stopped() ? Satisfiability(GaveUp()) : std::move(Model);
}

} // namespace unrealc::ltl
