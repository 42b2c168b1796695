//===- FaultTree.cpp - The ways in which faults can strike ----------------===//

#include "FaultTree.h"

namespace unrealc::search {

namespace {
class FaultLister {
public:
  FaultLister(const PrefixViolations &Target, const Scenario &S,
              ListingScope Scope, size_t MostNodes, Effort &Work)
      : Target(Target), S(S), Scope(Scope), MostNodes(MostNodes), Work(Work) {
    llvm::transform(S.Faults, std::back_inserter(Limits), limitsOf);
  }

  std::vector<FaultNode> run() {
    add({0, NoIndex, llvm::BitVector(Target.Links.Arch.Signals.size())});
    return Nodes.size() > MostNodes ? std::vector<FaultNode>()
                                    : std::move(Nodes);
  }

private:
  void add(const FaultNode &Node) {
    Nodes.push_back(Node);
    Work.spend(20 + S.Faults.size() + Node.High.size() / 32);
    if (Node.Step + 1 == Target.depth())
      return;
    FaultNode Next{Node.Step + 1, unsigned(Nodes.size() - 1), Node.High};
    for (auto [F, Own] : llvm::zip(S.Faults, Limits)) {
      if (!applies(F, Node))
        continue;
      Next.High.reset(F.Signal);
      llvm::SmallBitVector Past = pastOf(F, Next);
      for (const Demand &D : Own.Demands)
        if (D.High && isDue(D, Past))
          Next.High.set(D.Bit);
    }
    strikeFrom(0, Next);
  }

  static bool applies(const Fault &F, const FaultNode &Node) {
    return F.Pick == NoIndex || Node.High[F.Pick];
  }

  /// The levels of \p F before \p Node.
  llvm::SmallBitVector pastOf(const Fault &F, const FaultNode &Node) const {
    llvm::SmallBitVector High(Node.Step);
    for (unsigned At = Node.Parent; At != NoIndex; At = Nodes[At].Parent)
      High[Nodes[At].Step] = Nodes[At].High[F.Signal];
    return High;
  }

  static bool isDue(const Demand &D, const llvm::SmallBitVector &Past) {
    return Past.any() && stepsDue(D, Past).test(Past.size() - 1);
  }

  bool mayStrike(const Fault &F, const FaultNode &Node) const {
    if (Node.High[F.Signal] ||
        llvm::none_of(F.controlBits(), [&](SignalId Bit) {
          return Bit != F.Pick && Node.Step < Target.horizon(Bit);
        }))
      return false;
    llvm::SmallBitVector Past = pastOf(F, Node);
    if ((Past.any() && !applies(F, Node)) ||
        llvm::any_of(
            Limits[&F - S.Faults.data()].Demands,
            [&](const Demand &D) { return !D.High && isDue(D, Past); }))
      return false;
    if (F.Budget == NoIndex)
      return true;
    auto [Limit, PerStep] = S.Budgets[F.Budget];
    return llvm::count_if(S.Faults, [&, PerStep = PerStep](const Fault &Other) {
             return &Other != &F && Other.Budget == F.Budget &&
                    Node.High[PerStep ? Other.Signal : Other.Pick];
           }) < Limit;
  }

  /// Adds \p Node, and all that it becomes if faults from \p First on strike
  /// too.
  void strikeFrom(size_t First, const FaultNode &Node) {
    add(Node);
    for (size_t Index = First;
         Index < S.Faults.size() && Nodes.size() <= MostNodes; ++Index) {
      const Fault &F = S.Faults[Index];
      if (!mayStrike(F, Node))
        continue;
      FaultNode Struck = Node;
      Struck.High.set(F.Signal);
      if (F.Pick != NoIndex)
        Struck.High.set(F.Pick);
      do
        strikeFrom(Scope.OneAtATime ? S.Faults.size() : Index + 1, Struck);
      while (Nodes.size() <= MostNodes && nextAudience(F, Struck));
    }
  }

  bool nextAudience(const Fault &F, FaultNode &Node) const {
    for (SignalId Bit : F.Unheard) {
      if (!Node.High[Bit]) {
        Node.High.set(Bit);
        return true;
      }
      Node.High[Bit] = Scope.InOrder;
    }
    return false;
  }

  const PrefixViolations &Target;
  const Scenario &S;
  ListingScope Scope;
  size_t MostNodes;
  Effort &Work;
  /// By fault.
  std::vector<FaultLimits> Limits;
  std::vector<FaultNode> Nodes;
};
} // namespace

std::vector<FaultNode> listFaults(const PrefixViolations &Target,
                                  const Scenario &S, ListingScope Scope,
                                  size_t MostNodes, Effort &Work) {
  return FaultLister(Target, S, Scope, MostNodes, Work).run();
}

} // namespace unrealc::search
