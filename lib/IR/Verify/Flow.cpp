//===- Flow.cpp - Checks of how values travel -----------------------------===//

#include "Parts.h"

#include "Checks.h"

namespace unrealc {
namespace {

/// Leads from each process, signal and subformula of a definition to what it
/// reads. Processes come first, so a process's node is its index.
class ReadGraph {
public:
  enum Horizon { SameStep, AnyStep };

  ReadGraph(const Architecture &Arch, Horizon Within);

  size_t size() const { return Edges.size(); }
  ArrayRef<unsigned> readBy(unsigned Node) const { return Edges[Node]; }
  bool isProcess(unsigned Node) const { return Node < FirstSignal; }
  /// The signal that \p Node stands for, or NoIndex.
  SignalId signalAt(unsigned Node) const {
    return isProcess(Node) || Node >= FirstFormula ? NoIndex
                                                   : Node - FirstSignal;
  }

private:
  unsigned addFormula(Formula Root, Horizon Within);

  unsigned FirstSignal;
  unsigned FirstFormula;
  std::vector<SmallVector<unsigned, 2>> Edges;
  BottomUp<unsigned> FormulaNodes;
};

/// Checks the deps of all processes that claim the same ones together: a cycle
/// of processes then costs as much as one of them.
class DepsChecker {
public:
  explicit DepsChecker(const Architecture &Arch);
  Error run();

private:
  Error checkClass(unsigned Class);
  SignalId findUnlisted(unsigned Start, unsigned Class);
  SignalId findUnlistedIn(ArrayRef<SignalId> Ids, unsigned Class) const;

  const Architecture &Arch;
  ReadGraph Graph;
  /// By class: its processes.
  std::vector<SmallVector<unsigned, 1>> Members;
  std::vector<unsigned> ClassOf;
  // The last class that listed a signal, visited a node, or covered a class.
  std::vector<unsigned> ListedBy, VisitedBy, CoveredBy;
};

} // namespace

ReadGraph::ReadGraph(const Architecture &Arch, Horizon Within)
    : FirstSignal(Arch.Processes.size()),
      FirstFormula(FirstSignal + Arch.Signals.size()), Edges(FirstFormula) {
  for (unsigned Index = 0; Index < FirstSignal; ++Index) {
    const Process &P = Arch.Processes[Index];
    for (SignalId Id : P.Reads)
      Edges[Index].push_back(FirstSignal + Id);
    if (P.Mealy || Within == AnyStep)
      for (SignalId Id : P.Writes)
        Edges[FirstSignal + Id].push_back(Index);
  }
  for (const Scenario &S : Arch.Scenarios)
    for (const Wire &W : S.Wires)
      Edges[FirstSignal + W.Link].push_back(FirstSignal + W.Source);
  for (SignalId Id = 0; Id < Arch.Signals.size(); ++Id)
    if (Formula Definition = Arch.Signals[Id].Definition) {
      unsigned Node = addFormula(Definition, Within);
      Edges[FirstSignal + Id].push_back(Node);
    }
}

unsigned ReadGraph::addFormula(Formula Root, Horizon Within) {
  return FormulaNodes(Root,
                      [&](Formula F, ArrayRef<unsigned> Operands) -> unsigned {
                        if (F.is(Op::Var))
                          return FirstSignal + F.var();
                        if (F.is(Op::Previous) && Within == SameStep)
                          Operands = {};
                        Edges.emplace_back(Operands.begin(), Operands.end());
                        return Edges.size() - 1;
                      });
}

/// A process on a cycle of \p Graph, or NoIndex. Definitions read only earlier
/// signals, so every cycle has one.
static unsigned findProcessOnCycle(const ReadGraph &Graph) {
  enum State : uint8_t { New, Open, Closed };
  std::vector<State> States(Graph.size(), New);
  // Each entry is a node and how many of its edges have been followed.
  SmallVector<std::pair<unsigned, unsigned>> Stack;
  for (unsigned Start = 0; Graph.isProcess(Start); ++Start) {
    if (States[Start] == New)
      Stack.emplace_back(Start, 0);
    while (!Stack.empty()) {
      auto &[Node, Followed] = Stack.back();
      States[Node] = Open;
      if (Followed == Graph.readBy(Node).size()) {
        States[Node] = Closed;
        Stack.pop_back();
        continue;
      }
      unsigned Next = Graph.readBy(Node)[Followed++];
      if (States[Next] == Open)
        return llvm::find_if(
                   llvm::reverse(Stack),
                   [&](auto Entry) { return Graph.isProcess(Entry.first); })
            ->first;
      if (States[Next] == New)
        Stack.emplace_back(Next, 0);
    }
  }
  return NoIndex;
}

static Error invalidProcess(const Architecture &Arch, unsigned Index,
                            const Twine &What) {
  return invalid(Part::Process, Index,
                 "process '" + Arch.Processes[Index].Name + "' " + What);
}

Error checkNoSameStepCycle(const Architecture &Arch) {
  if (llvm::none_of(Arch.Processes, [](const Process &P) { return P.Mealy; }))
    return Error::success();
  unsigned Index = findProcessOnCycle(ReadGraph(Arch, ReadGraph::SameStep));
  if (Index == NoIndex)
    return Error::success();
  return invalidProcess(Arch, Index,
                        "depends on its own output in the same step");
}

DepsChecker::DepsChecker(const Architecture &Arch)
    : Arch(Arch), Graph(Arch, ReadGraph::AnyStep),
      ListedBy(Arch.Signals.size(), NoIndex), VisitedBy(Graph.size(), NoIndex) {
  DenseMap<ArrayRef<SignalId>, unsigned> Classes;
  for (const Process &P : Arch.Processes) {
    auto [Entry, IsNew] = Classes.try_emplace(P.Deps, Members.size());
    if (IsNew)
      Members.emplace_back();
    Members[Entry->second].push_back(ClassOf.size());
    ClassOf.push_back(Entry->second);
  }
  CoveredBy.assign(Members.size(), NoIndex);
}

SignalId DepsChecker::findUnlistedIn(ArrayRef<SignalId> Ids,
                                     unsigned Class) const {
  for (SignalId Id : Ids)
    if (ListedBy[Id] != Class)
      return Id;
  return NoIndex;
}

/// An input or selector that reaches process \p Start and that \p Class does
/// not list, or NoIndex. The walk takes other processes at their word, since
/// each is checked too.
SignalId DepsChecker::findUnlisted(unsigned Start, unsigned Class) {
  SmallVector<unsigned> Stack;
  llvm::append_range(Stack, Graph.readBy(Start));
  SignalId Unlisted = NoIndex;
  while (!Stack.empty() && Unlisted == NoIndex) {
    unsigned Node = Stack.pop_back_val();
    if (std::exchange(VisitedBy[Node], Class) == Class)
      continue;
    SignalId Id = Graph.signalAt(Node);
    if (Graph.isProcess(Node)) {
      if (std::exchange(CoveredBy[ClassOf[Node]], Class) != Class)
        Unlisted = findUnlistedIn(Arch.Processes[Node].Deps, Class);
    } else if (Id != NoIndex && Graph.readBy(Node).empty()) {
      Unlisted = findUnlistedIn(Id, Class);
    } else {
      llvm::append_range(Stack, Graph.readBy(Node));
    }
  }
  return Unlisted;
}

Error DepsChecker::checkClass(unsigned Class) {
  const Signal *LastInput = nullptr;
  for (SignalId Id : Arch.Processes[Members[Class].front()].Deps) {
    ListedBy[Id] = Class;
    const Signal &Dep = Arch.Signals[Id];
    if (Dep.Kind == SignalKind::Input &&
        (!LastInput || Dep.Rank > LastInput->Rank))
      LastInput = &Dep;
  }
  for (unsigned Index : Members[Class]) {
    if (SignalId Id = findUnlisted(Index, Class); Id != NoIndex)
      return invalidProcess(Arch, Index,
                            "lacks '" + Arch.Signals[Id].Name +
                                "', which can reach it, in its deps");
    for (SignalId Id : Arch.Processes[Index].Writes)
      if (LastInput && Arch.Signals[Id].Rank < LastInput->Rank)
        return invalid(Part::Variable, Id,
                       "signal '" + Arch.Signals[Id].Name +
                           "' is ranked before input '" + LastInput->Name +
                           "', which can reach it");
  }
  return Error::success();
}

Error DepsChecker::run() {
  for (unsigned Class = 0; Class < Members.size(); ++Class)
    if (Error E = checkClass(Class))
      return E;
  return Error::success();
}

Error checkDeps(const Architecture &Arch) { return DepsChecker(Arch).run(); }

} // namespace unrealc
