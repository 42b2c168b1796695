//===- ShrinkMachine.cpp - Making a machine readable ----------------------===//

#include "Encoding/Wiring.h"
#include "unrealc/Check/Checker.h"
#include "unrealc/Search/Shrink.h"
#include "unrealc/Support/Halves.h"

namespace unrealc {
namespace {

class MachineShrinker {
public:
  MachineShrinker(const Architecture &Arch, Counterexample Proof, Effort &Work)
      : Links(Arch), Best(std::move(Proof)), Work(Work) {}

  Counterexample run() {
    dropLastStates();
    for (SignalKind Kind :
         {SignalKind::Input, SignalKind::Link, SignalKind::Control})
      for (bool AllRuns : {true, false})
        calm(Kind, AllRuns);
    return std::move(Best);
  }

private:
  bool adopt(Counterexample Candidate) {
    if (check(Links.Arch, Candidate, Effort(Work)).Outcome != Validity::Valid)
      return false;
    Best = std::move(Candidate);
    return true;
  }

  void dropLastStates() {
    while (Best.Depth > 1 && !Work.isOver()) {
      Counterexample Smaller = Best;
      Smaller.Transitions.resize(--Smaller.Depth);
      for (std::vector<Transition> &Out : Smaller.Transitions)
        for (Transition &T : Out)
          T.Next = std::min(T.Next, Smaller.Depth - 1);
      for (Run &R : Smaller.Runs)
        for (auto &[Id, Choices] : R.Choices)
          Choices.resize(std::min<size_t>(Choices.size(), Smaller.Depth));
      if (!adopt(std::move(Smaller)))
        return;
    }
  }

  /// Low for an input or fault, and the truth for a link that may lie.
  Choice calmest(unsigned Index, SignalId Id) const {
    const Scenario &S = Links.Arch.Scenarios[Best.Runs[Index].Scenario];
    if (llvm::none_of(S.casesOf(Id), [](const LinkCase &Case) {
          return Case.What == LinkCase::Free;
        }))
      return Choice();
    SignalId Source = Links.source(S, Id);
    return Source == NoIndex ? Choice() : Choice::copy(Source, Index);
  }

  void calm(SignalKind Kind, bool AllRuns) {
    std::vector<std::tuple<unsigned, SignalId, unsigned>> Cells;
    for (SignalId Id = 0; Id < Links.Arch.Signals.size(); ++Id)
      for (unsigned State = 0; State < Best.Depth; ++State)
        for (unsigned Index = 0; Index < Best.Runs.size(); ++Index)
          if (Links.Arch.Signals[Id].Kind == Kind &&
              Best.Runs[Index].choice(Id, State) != calmest(Index, Id))
            Cells.emplace_back(Index, Id, State);
    if (AllRuns && Best.Runs.size() == 1)
      return;
    tryInHalves(Cells.size(), [&](size_t Begin, size_t End) {
      if (Work.isOver())
        return true;
      Counterexample Calmer = Best;
      for (auto [Own, Id, State] :
           llvm::makeArrayRef(Cells).slice(Begin, End - Begin))
        for (unsigned Index = 0; Index < Best.Runs.size(); ++Index)
          if (!AllRuns && Index != Own)
            continue;
          else if (Kind == SignalKind::Link)
            Calmer.Runs[Index].chooseWord(
                Links.Arch, Id, State, calmest(Index, Links.Arch.wordOf(Id)));
          else
            Links.lower(Calmer.Runs[Index], Id, State);
      return adopt(std::move(Calmer));
    });
  }

  search::Wiring Links;
  Counterexample Best;
  Effort &Work;
};

} // namespace

Counterexample shrinkMachine(const Architecture &Arch, Counterexample Proof,
                             Effort Work) {
  return MachineShrinker(Arch, std::move(Proof), Work).run();
}

} // namespace unrealc
