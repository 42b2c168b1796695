//===- Network.cpp - Processes and the links between them -----------------===//

#include "Cle/Network.h"

#include "unrealc/IR/Walk.h"
#include "unrealc/Support/Text.h"

namespace unrealc::cle {

using Kind = Statement::Kind;

void Network::build() {
  Eval.forEachStatement(
      M.Statements, {Kind::Process, Kind::Input}, [&](const Statement &S) {
        if (S.Is == Kind::Process)
          return declareProcess(S);
        Eval.forEachSignal(S.Reads,
                           [&](const Expr &E, ArrayRef<int64_t> Index) {
                             declareSignal(E, Index, NoIndex, S.Fixed);
                           });
      });
  if (Diags.hasErrors())
    return;
  // A process may read what a later one writes, hence a second round.
  unsigned Next = 0;
  Eval.forEachStatement(M.Statements, Kind::Process,
                        [&](const Statement &S) { connectProcess(S, Next++); });
  if (!Diags.hasErrors())
    Programs.apply();
}

void Network::declareProcess(const Statement &S) {
  Indices Index;
  if (!Eval.operands(*S.Label, Index) ||
      !Work.spend(Budget::Record * (8 + Index.size()), S.Label->Range))
    return;
  std::string Name = nameOf(*S.Label, Index);
  unsigned Writer = Arch.Processes.size();
  if (auto [Entry, IsNew] = ProcessNamed.try_emplace(Name, Writer); !IsNew)
    return Eval.reportClash(
        *S.Label, "process '" + Name + "' is declared twice",
        Arch.Processes[Entry->second].Range, "it is first declared here");
  Process &P = Arch.Processes.emplace_back();
  P.Name = std::move(Name);
  P.Range = S.Label->Range;
  Eval.forEachStatement(S.Body, [&](const Statement &Clause) {
    Eval.forEachSignal(Clause.Writes, [&](const Expr &E, ArrayRef<int64_t> At) {
      SignalId Id = declareSignal(E, At, Writer);
      if (Id == NoIndex)
        return;
      llvm::append_range(P.Writes, Arch.bitsOf(Id));
      if (Clause.Is == Kind::Broadcasts)
        Broadcasts[Id] = NoIndex;
    });
  });
}

/// Declares an input if \p Writer is NoIndex. Returns NoIndex unless it is new.
SignalId Network::declareSignal(const Expr &E, ArrayRef<int64_t> Index,
                                unsigned Writer, bool Fixed) {
  SignalId Id = Signals.lookup(E, Index);
  if (Id == NoIndex) {
    Id = Signals.declare(
        E, Index, Writer == NoIndex ? SignalKind::Input : SignalKind::Output,
        Fixed);
    if (Id != NoIndex)
      for (SignalId Bit : Arch.bitsOf(Id))
        Arch.Signals[Bit].Writer = Writer;
    return Id;
  }
  const Signal &S = Arch.Signals[Id];
  if (S.Writer == NoIndex && Writer == NoIndex) {
    Signals.redeclare(E, Id, Fixed);
    return NoIndex;
  }
  StringRef Flaw = S.Writer == Writer ? "written twice by one process"
                   : S.Writer == NoIndex || Writer == NoIndex
                       ? "both an input and written by a process"
                       : "written by two processes";
  Eval.reportClash(E, "signal '" + Arch.nameOf(Id) + "' is " + Flaw, S.Range,
                   S.Writer == NoIndex ? "it is declared as an input here"
                                       : "'" + Arch.Processes[S.Writer].Name +
                                             "' already writes it here");
  return NoIndex;
}

void Network::connectProcess(const Statement &S, unsigned Reader) {
  std::vector<SignalId> &Reads = Arch.Processes[Reader].Reads;
  DenseMap<SignalId, unsigned> PlaceOf;
  Eval.forEachStatement(S.Body, [&](const Statement &Clause) {
    Eval.forEachSignal(Clause.Reads, [&](const Expr &E,
                                         ArrayRef<int64_t> Index) {
      SignalId Id = Signals.lookup(E, Index);
      if (Id == NoIndex)
        return reportUnwritten(E, Index);
      if (!Work.spend(2 * Budget::Step, E.Range))
        return;
      if (auto [First, IsNew] = PlaceOf.try_emplace(Id, Reads.size()); !IsNew)
        return Programs.noteRepeatedRead(Reader, Reads.size(), First->second);
      if (Arch.Signals[Id].Kind == SignalKind::Output)
        Id = linkFrom(Id, Reader, E.Range);
      if (Id != NoIndex)
        llvm::append_range(Reads, Arch.bitsOf(Id));
    });
  });
}

SignalId Network::linkFrom(SignalId Source, unsigned Reader,
                           SourceRange Range) {
  auto Shared = Broadcasts.find(Source);
  bool IsShared = Shared != Broadcasts.end();
  if (IsShared && Shared->second != NoIndex) {
    for (SignalId Bit : Arch.bitsOf(Source))
      Readers[Shared->second + (Bit - Source)].push_back(Reader);
    return Wires[Shared->second].Link;
  }
  SignalId Link =
      Signals.add(Arch.nameOf(Source).str() + "->" +
                      (IsShared ? "*" : Arch.Processes[Reader].Name),
                  SignalKind::Link, Range, Arch.Signals[Source].Type);
  if (Link == NoIndex)
    return NoIndex;
  if (IsShared)
    Shared->second = Wires.size();
  for (SignalId Bit : Arch.bitsOf(Source)) {
    Wires.push_back({Link + (Bit - Source), Bit});
    Readers.push_back({Reader});
  }
  return Link;
}

void Network::reportUnwritten(const Expr &E, ArrayRef<int64_t> Index) {
  if (!Eval.isFirstErrorAt(E))
    return;
  std::vector<std::string> Declared;
  for (SignalId Id = 0; Id != Arch.Signals.size(); ++Id)
    if (Arch.Signals[Id].Kind != SignalKind::Link && Arch.wordOf(Id) == Id)
      Declared.push_back(Arch.nameOf(Id).str());
  std::string Name = nameOf(E, Index), Hint = didYouMean(Name, Declared);
  Diags.error(
      E.Range,
      "no process writes signal '" + Name + "'" +
          (Hint.empty()
               ? "; declare it with 'input' if the environment chooses it"
               : Hint));
}

void Network::observe(SignalId Faulty, SourceRange Range) {
  if (Observed.insert(Faulty).second &&
      Work.spend(Budget::Step * Arch.Processes.size(), Range))
    for (Process &P : Arch.Processes)
      P.Reads.push_back(Faulty);
}

void Network::warnOfIdleProcesses() const {
  std::vector<bool> Matters(Arch.Processes.size());
  std::vector<unsigned> Pending;
  auto Need = [&](SignalId Id) {
    unsigned Writer = Arch.Signals[Id].Writer;
    if (Writer != NoIndex && !Matters[Writer]) {
      Matters[Writer] = true;
      Pending.push_back(Writer);
    }
  };
  llvm::for_each(variablesOf(Arch.requirements()), Need);
  while (!Pending.empty()) {
    const Process &P = Arch.Processes[Pending.back()];
    Pending.pop_back();
    for (SignalId Read : P.Reads)
      if (const Wire *W = Arch.Scenarios.front().wireTo(Read))
        Need(W->Source);
  }
  for (const auto &[P, Needed] : llvm::zip(Arch.Processes, Matters))
    if (!Needed)
      Diags.warning(P.Range, "no guarantee or assumption depends on process '" +
                                 P.Name + "'");
}

} // namespace unrealc::cle
