//===- Influence.cpp - Which signals can reach which ----------------------===//

#include "Influence.h"

#include "unrealc/IR/Walk.h"

#include "llvm/ADT/DenseSet.h"
#include "llvm/ADT/DepthFirstIterator.h"
#include "llvm/ADT/SCCIterator.h"
#include "llvm/ADT/SmallPtrSet.h"

#include <deque>

namespace unrealc {
namespace {

/// A signal or a process, with edges against the flow.
struct FlowNode {
  std::vector<FlowNode *> Reads;
  /// Set for an input or selector.
  SignalId Choice = NoIndex;
  /// The choices that reach it, ascending; null until its cycle is done.
  const std::vector<SignalId> *Deps = nullptr;
};

} // namespace
} // namespace unrealc

template <> struct llvm::GraphTraits<unrealc::FlowNode *> {
  using NodeRef = unrealc::FlowNode *;
  using ChildIteratorType = std::vector<NodeRef>::iterator;
  static NodeRef getEntryNode(NodeRef Root) { return Root; }
  static ChildIteratorType child_begin(NodeRef N) { return N->Reads.begin(); }
  static ChildIteratorType child_end(NodeRef N) { return N->Reads.end(); }
};

namespace unrealc {

/// The signals, then the processes, then a root that reads every process.
static std::vector<FlowNode> flowGraphOf(const Architecture &Arch) {
  size_t FirstProcess = Arch.Signals.size();
  std::vector<FlowNode> Nodes(FirstProcess + Arch.Processes.size() + 1);
  for (SignalId Id = 0; Id < FirstProcess; ++Id) {
    const Signal &S = Arch.Signals[Id];
    if (S.Kind == SignalKind::Output)
      Nodes[Id].Reads.push_back(&Nodes[FirstProcess + S.Writer]);
    else if (!S.Definition)
      Nodes[Id].Choice = Id;
    else
      for (SignalId Read : variablesOf(S.Definition))
        Nodes[Id].Reads.push_back(&Nodes[Read]);
  }
  for (size_t Index = 0; Index < Arch.Processes.size(); ++Index) {
    for (SignalId Read : Arch.Processes[Index].Reads)
      Nodes[FirstProcess + Index].Reads.push_back(&Nodes[Read]);
    Nodes.back().Reads.push_back(&Nodes[FirstProcess + Index]);
  }
  return Nodes;
}

// All on one cycle have the same deps, so each cycle is visited once, after
// what it reads.
std::vector<std::vector<SignalId>> choicesThatReach(const Architecture &Arch) {
  std::vector<FlowNode> Nodes = flowGraphOf(Arch);
  std::deque<std::vector<SignalId>> Sets;
  for (auto Cycle = llvm::scc_begin(&Nodes.back()); !Cycle.isAtEnd(); ++Cycle) {
    std::vector<SignalId> Deps;
    llvm::SmallPtrSet<const std::vector<SignalId> *, 4> Below;
    for (const FlowNode *Node : *Cycle) {
      if (Node->Choice != NoIndex)
        Deps.push_back(Node->Choice);
      for (const FlowNode *Read : Node->Reads)
        if (Read->Deps && Node != &Nodes.back())
          Below.insert(Read->Deps);
    }
    const std::vector<SignalId> *Found = nullptr;
    if (Deps.empty() && Below.size() == 1) {
      Found = *Below.begin();
    } else {
      llvm::SmallDenseSet<SignalId> Seen;
      for (const std::vector<SignalId> *Part : Below)
        llvm::copy_if(*Part, std::back_inserter(Deps),
                      [&](SignalId Id) { return Seen.insert(Id).second; });
      llvm::sort(Deps);
      Found = &Sets.emplace_back(std::move(Deps));
    }
    for (FlowNode *Node : *Cycle)
      Node->Deps = Found;
  }
  std::vector<std::vector<SignalId>> ByProcess;
  for (const FlowNode *Process : Nodes.back().Reads)
    ByProcess.push_back(*Process->Deps);
  return ByProcess;
}

std::vector<SignalId> coneOf(const Architecture &Arch,
                             ArrayRef<SignalId> Roots) {
  std::vector<FlowNode> Nodes = flowGraphOf(Arch);
  std::vector<SignalId> Firsts = Arch.programOutputs();
  for (SignalId Id = 0; Id < Firsts.size(); ++Id) {
    if (Firsts[Id] == Id)
      continue;
    Nodes[Id].Reads.push_back(&Nodes[Firsts[Id]]);
    Nodes[Firsts[Id]].Reads.push_back(&Nodes[Id]);
  }
  FlowNode Start;
  for (SignalId Id : Roots)
    Start.Reads.push_back(&Nodes[Id]);
  std::vector<SignalId> Cone;
  for (const FlowNode *Node : llvm::depth_first(&Start))
    if (Node != &Start && Node < &Nodes[Arch.Signals.size()])
      Cone.push_back(Node - Nodes.data());
  llvm::sort(Cone);
  return Cone;
}

} // namespace unrealc
