//===- StepClauses.cpp - One step of a circuit as few clauses -------------===//
// A variable for each two-input gate makes a solver crawl. So gates are
// eliminated by resolution, as in Eén and Biere's preprocessing, but only into
// the definitions of their users. What is left is still a circuit, so a query
// can keep to its own cone.

#include "StepClauses.h"

namespace unrealc::search {

namespace {
using Clause = StepClauses::Clause;

/// The definitions of gates, in the literals of the graph.
class GateEliminator {
public:
  GateEliminator(const Aig &Graph, const std::vector<bool> &Cone, Effort &Work)
      : Definitions(Graph.size()), Users(Graph.size()), Work(Work) {
    for (unsigned Node = 1; Node < Graph.size(); ++Node) {
      if (!Cone[Node] || Graph[Node].What != Aig::Gate)
        continue;
      auto [Low, High] = std::minmax(Graph[Node].Left, Graph[Node].Right);
      Definitions[Node] = {{Low, 2 * Node + 1},
                           {High, 2 * Node + 1},
                           {Low ^ 1, High ^ 1, 2 * Node}};
      Users[Low / 2].push_back(Node);
      Users[High / 2].push_back(Node);
    }
  }

  /// Writes the definition of \p Gate into those of its users, unless that
  /// makes more clauses.
  void tryToEliminate(unsigned Gate);

  /// By node. Each clause ascends, and so ends with that node.
  std::vector<std::vector<Clause>> Definitions;

private:
  std::optional<std::vector<Clause>> without(unsigned Gate,
                                             ArrayRef<Clause> Old);

  std::vector<SmallVector<unsigned, 2>> Users;
  Effort &Work;
};
} // namespace

/// Nothing if it is always true.
static std::optional<Clause> resolvent(const Clause &A, const Clause &B,
                                       unsigned Pivot) {
  Clause Both;
  std::set_union(A.begin(), A.end(), B.begin(), B.end(),
                 std::back_inserter(Both));
  llvm::erase_if(Both, [&](unsigned L) { return L / 2 == Pivot; });
  bool IsTrue =
      std::adjacent_find(Both.begin(), Both.end(), [](unsigned X, unsigned Y) {
        return X / 2 == Y / 2;
      }) != Both.end();
  return IsTrue ? std::nullopt : std::optional(Both);
}

std::optional<std::vector<Clause>>
GateEliminator::without(unsigned Gate, ArrayRef<Clause> Old) {
  constexpr size_t LongestClause = 16, MostClauses = 40;
  std::vector<Clause> New;
  auto Add = [&](const Clause &C) {
    auto Subsumes = [](const Clause &A, const Clause &B) {
      return std::includes(B.begin(), B.end(), A.begin(), A.end());
    };
    Work.spend(4 + New.size());
    if (llvm::any_of(New,
                     [&](const Clause &Other) { return Subsumes(Other, C); }))
      return;
    llvm::erase_if(New,
                   [&](const Clause &Other) { return Subsumes(C, Other); });
    New.push_back(C);
  };
  for (const Clause &Use : Old) {
    const auto *Own =
        llvm::find_if(Use, [&](unsigned L) { return L / 2 == Gate; });
    if (Own == Use.end()) {
      Add(Use);
      continue;
    }
    for (const Clause &Defining : Definitions[Gate])
      if (auto Both = Defining.back() != *Own ? resolvent(Use, Defining, Gate)
                                              : std::nullopt) {
        if (Both->size() > LongestClause || New.size() > MostClauses)
          return std::nullopt;
        Add(*Both);
      }
  }
  return New;
}

void GateEliminator::tryToEliminate(unsigned Gate) {
  constexpr size_t MostUsers = 4;
  SmallVector<unsigned, 2> &Own = Users[Gate];
  sortUnique(Own);
  llvm::erase_if(Own, [&](unsigned User) { return Definitions[User].empty(); });
  if (Own.size() > MostUsers)
    return;
  size_t Before = Definitions[Gate].size(), After = 0;
  std::vector<std::vector<Clause>> Rewritten;
  for (unsigned User : Own) {
    std::optional<std::vector<Clause>> New = without(Gate, Definitions[User]);
    if (!New)
      return;
    Before += Definitions[User].size();
    After += Rewritten.emplace_back(std::move(*New)).size();
  }
  if (After > Before)
    return;
  for (auto [User, New] : llvm::zip(Own, Rewritten))
    Definitions[User] = std::move(New);
  for (const Clause &Defining : std::exchange(Definitions[Gate], {}))
    for (unsigned L : llvm::makeArrayRef(Defining).drop_back())
      llvm::append_range(Users[L / 2], Own);
}

StepClauses::StepClauses(const Aig &Graph, ArrayRef<Aig::Literal> Roots,
                         Effort &Work)
    : Nodes{0}, Numbers(Graph.size()) {
  std::vector<bool> Cone = Graph.coneOf(Roots), IsRoot(Graph.size());
  auto Number = [&](Aig::Kind What, function_ref<bool(unsigned)> IsKept) {
    for (unsigned Node = 1; Node < Graph.size(); ++Node)
      if (Cone[Node] && Graph[Node].What == What && IsKept(Node)) {
        Numbers[Node] = Nodes.size();
        Nodes.push_back(Node);
      }
    return Nodes.size();
  };
  FirstInput = Number(Aig::Latch, [](unsigned) { return true; });
  FirstGate = Number(Aig::Input, [](unsigned) { return true; });
  for (Aig::Literal Root : Roots)
    IsRoot[Aig::nodeOf(Root)] = true;
  for (unsigned Var = 1; Var < FirstInput; ++Var)
    IsRoot[Aig::nodeOf(Graph[Nodes[Var]].Left)] = true;

  GateEliminator Gates(Graph, Cone, Work);
  for (unsigned Node = Graph.size(); Node-- > 0;)
    if (!IsRoot[Node] && !Gates.Definitions[Node].empty())
      Gates.tryToEliminate(Node);
  Number(Aig::Gate,
         [&](unsigned Node) { return !Gates.Definitions[Node].empty(); });

  for (unsigned Node : Nodes) {
    SmallVector<unsigned, 4> &Reads = Operands.emplace_back();
    for (Clause &C :
         Definitions.emplace_back(std::move(Gates.Definitions[Node])))
      for (Lit &L : C) {
        if (Aig::nodeOf(L) != Node)
          Reads.push_back(of(L) / 2);
        L = of(L);
      }
    sortUnique(Reads);
    if (Updates.size() < FirstInput)
      Updates.push_back(of(Graph[Node].Left));
  }
}

} // namespace unrealc::search
