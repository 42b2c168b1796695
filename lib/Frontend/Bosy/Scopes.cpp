//===- Scopes.cpp - From hyper formulas to processes ----------------------===//
// A `hyper` formula holds on all pairs of runs, whatever the assumptions say.
// The inputs at each step are thus independent arguments of an output, and a
// function of only some of them, and also of only some others, is a function of
// those in both sets.

#include "Bosy/Stages.h"

#include "Bosy/Restriction.h"
#include "Processes.h"

namespace unrealc::bosy {
namespace {

struct Scope {
  std::vector<SignalId> Inputs;
  bool Mealy = false;

  bool operator<(const Scope &Other) const {
    return std::tie(Inputs, Mealy) < std::tie(Other.Inputs, Other.Mealy);
  }
};

using Renaming = DenseMap<SignalId, SignalId>;

/// An output is the same function as the output Other, of renamed inputs.
struct Likeness {
  SignalId Other;
  const Renaming *Inputs;
  bool Mealy;
  SourceRange Range;
};

class ScopeSolver {
public:
  ScopeSolver(Diagnostics &Diags, Budget &Work, Architecture &Arch, bool Mealy)
      : Diags(Diags), Work(Work), Arch(Arch), Everything{{}, Mealy},
        Likes(Arch.Signals.size()), Placed(Arch.Signals.size()) {
    for (SignalId Id = 0; Id != Arch.Signals.size(); ++Id)
      (Arch.Signals[Id].Kind == SignalKind::Input ? Everything.Inputs : Outputs)
          .push_back(Id);
  }

  void add(const Restriction &R) {
    Renaming &Forth = Renamings.emplace_back();
    Renaming &Back = Renamings.emplace_back();
    for (auto [First, Second] : R.Inputs) {
      Forth[First] = Second;
      Back[Second] = First;
    }
    for (auto [First, Second] : R.Outputs) {
      Likes[First].push_back({Second, &Forth, R.Mealy, R.Range});
      Likes[Second].push_back({First, &Back, R.Mealy, R.Range});
    }
  }

  void addProcesses() {
    if (!narrowAll())
      return;
    std::map<std::vector<Scope>, size_t> FirstOf;
    std::vector<Process> Processes;
    for (SignalId Output : Outputs) {
      if (Placed[Output])
        continue;
      std::vector<SignalId> Twins = placeTwins(Output);
      std::vector<Scope> Views;
      for (SignalId Twin : Twins) {
        Views.push_back(scopeOf(Twin));
        if (!Work.spend(Budget::Arithmetic * Views.back().Inputs.size(),
                        Arch.Signals[Twin].Range))
          return;
      }
      auto [Entry, IsNew] = FirstOf.try_emplace(Views, Processes.size());
      for (size_t At = 0; At != Twins.size(); ++At) {
        if (IsNew)
          Processes.push_back({"",
                               Arch.Signals[Twins[At]].Range,
                               Views[At].Inputs,
                               {},
                               Views[At].Mealy,
                               {}});
        Process &Writer = Processes[Entry->second + At];
        Writer.Writes.push_back(Twins[At]);
        Writer.SameAs = At == 0 ? NoIndex : Entry->second;
      }
    }
    for (Process &P : Processes)
      addUnnamedProcess(Arch, std::move(P));
  }

private:
  const Scope &scopeOf(SignalId Output) const {
    auto Found = Scopes.find(Output);
    return Found == Scopes.end() ? Everything : Found->second;
  }

  /// What an output may see, for it to be like another. Its inputs ascend.
  Scope narrowed(const Scope &Own, const Likeness &Like) const {
    const Scope &Other = scopeOf(Like.Other);
    auto Sees = [](const Scope &S, SignalId Id) {
      return std::binary_search(S.Inputs.begin(), S.Inputs.end(), Id);
    };
    Scope Left{{}, Own.Mealy && Other.Mealy && Like.Mealy};
    for (auto [Mine, Theirs] : *Like.Inputs)
      if (Sees(Own, Mine) && Sees(Other, Theirs))
        Left.Inputs.push_back(Mine);
    llvm::sort(Left.Inputs);
    return Left;
  }

  /// False past the limit of work.
  bool narrowAll() {
    for (bool Changed = true; std::exchange(Changed, false);)
      for (SignalId Output : Outputs)
        for (const Likeness &Like : Likes[Output]) {
          if (!Work.spend(Budget::Step +
                              Budget::Arithmetic * Like.Inputs->size(),
                          Like.Range))
            return false;
          const Scope &Own = scopeOf(Output);
          Scope Left = narrowed(Own, Like);
          Changed |= Left.Inputs != Own.Inputs || Left.Mealy != Own.Mealy;
          Scopes[Output] = std::move(Left);
        }
    return true;
  }

  /// \p First and all outputs that are like it. Their inputs are put in the
  /// order that matches them by position.
  std::vector<SignalId> placeTwins(SignalId First) {
    std::vector<SignalId> Twins{First};
    Placed[First] = true;
    for (size_t At = 0; At != Twins.size(); ++At)
      for (const Likeness &Like : Likes[Twins[At]]) {
        std::vector<SignalId> Renamed = scopeOf(Twins[At]).Inputs;
        for (SignalId &Id : Renamed)
          Id = Like.Inputs->lookup(Id);
        if (!Placed[Like.Other]) {
          Placed[Like.Other] = true;
          Scopes[Like.Other].Inputs = std::move(Renamed);
          Twins.push_back(Like.Other);
        } else if (Renamed != scopeOf(Like.Other).Inputs &&
                   LeftOut.insert(Like.Range.Begin).second) {
          leaveOut(Diags, Like.Range,
                   "it asks '" + Arch.Signals[Like.Other].Name +
                       "' to stay the same when its inputs trade places",
                   Arch);
        }
      }
    return Twins;
  }

  Diagnostics &Diags;
  Budget &Work;
  Architecture &Arch;
  Scope Everything;
  std::vector<SignalId> Outputs;
  std::deque<Renaming> Renamings;
  /// By output.
  std::vector<std::vector<Likeness>> Likes;
  std::vector<bool> Placed;
  /// Of the outputs that a `hyper` formula names.
  DenseMap<SignalId, Scope> Scopes;
  llvm::DenseSet<uint32_t> LeftOut;
};

} // namespace

void addProcesses(Diagnostics &Diags, Budget &Work, const Document &File,
                  SentenceReader &Reader, Architecture &Arch) {
  ScopeSolver Solver(Diags, Work, Arch, File.Mealy);
  for (const String &Source : File.Hyper)
    if (auto Hyper = Reader.read(Source, SentenceReader::HyperLtl))
      for (const Restriction &R : restrictionsOf(Diags, *Hyper, Arch))
        Solver.add(R);
  Solver.addProcesses();
}

} // namespace unrealc::bosy
