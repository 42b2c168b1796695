//===- ShrinkMachine.cpp - Making a machine readable ----------------------===//

#include "Trial.h"
#include "unrealc/Check/Checker.h"
#include "unrealc/Engines/Shrink.h"
#include "unrealc/Support/Halves.h"
#include <numeric>

namespace unrealc {
namespace {

class MachineShrinker {
public:
  MachineShrinker(const Architecture &Arch, Checked<Proof> Found, Effort &Work)
      : Links(Arch), Accepted(std::move(Found)),
        Best(std::get<InfiniteRuns>(*Accepted)), Work(Work) {}

  Checked<Proof> run() {
    keepToFairRuns();
    dropRuns();
    dropStates();
    for (unsigned State = 0; State < Best.Depth; ++State) {
      dropTests(State);
      testOneRun(State);
    }
    for (SignalKind Kind :
         {SignalKind::Input, SignalKind::Link, SignalKind::Control})
      for (bool AllRuns : {true, false})
        calm(Kind, AllRuns);
    dropStates();
    keepToFairRuns();
    return Accepted;
  }

private:
  /// One hard candidate must leave work for the others.
  bool adopt(Counterexample Candidate) {
    if (Work.isOver())
      return false;
    countUnfairRunsIfAny(Links.Arch, Candidate);
    CheckResult Result =
        check(Links.Arch, InfiniteRuns{Candidate},
              Effort(Work, Work.left() / 2), CheckOptions::after(0));
    if (!Result.Accepted)
      return false;
    Accepted = *Result.Accepted;
    Best = std::move(Candidate);
    return true;
  }

  /// The certificate is then of the first version, if its specification is.
  void keepToFairRuns() {

    Counterexample Fair = Best;
    if (std::exchange(Fair.CountsUnfairRuns, false))
      adopt(std::move(Fair));
  }

  /// What copied a dropped run copies its own, and what tested one the first.
  void dropRuns() {
    std::vector<unsigned> Kept(Best.Runs.size());
    std::iota(Kept.begin(), Kept.end(), 0);
    const Counterexample Whole = Best;
    tryInHalves(Kept.size(), [&](size_t Begin, size_t End) {
      std::vector<unsigned> Fewer = Kept;
      llvm::erase_if(
          Fewer, [&](unsigned Index) { return Begin <= Index && Index < End; });
      if (Fewer.empty() || Work.isOver())
        return Work.isOver();
      Counterexample Smaller = Whole;
      for (unsigned Index : Fewer)
        for (auto &[Id, Choices] : Smaller.Runs[Index].Choices)
          for (Choice &C : Choices)
            if (!C.isConstant() && !llvm::is_contained(Fewer, C.Run))
              C.Run = Index;
      Smaller.Runs = search::selectRuns(Smaller.Runs, Fewer);
      for (std::vector<Transition> &Out : Smaller.Transitions)
        for (Transition &T : Out)
          for (GuardLiteral &L : T.Guard)
            L.Run = (llvm::find(Fewer, L.Run) - Fewer.begin()) % Fewer.size();
      if (!adopt(std::move(Smaller)))
        return false;
      Kept = std::move(Fewer);
      return true;
    });
  }

  /// What led to \p Gone leads to the next state, or else to the last.
  bool dropState(unsigned Gone) {
    Counterexample Smaller = Best;
    --Smaller.Depth;
    Smaller.Transitions.erase(Smaller.Transitions.begin() + Gone);
    for (std::vector<Transition> &Out : Smaller.Transitions)
      for (Transition &T : Out)
        T.Next = std::min(T.Next - (T.Next > Gone ? 1 : 0), Smaller.Depth - 1);
    for (Run &R : Smaller.Runs)
      for (auto &[Id, Choices] : R.Choices)
        if (Gone < Choices.size())
          Choices.erase(Choices.begin() + Gone);
    return adopt(std::move(Smaller));
  }

  void dropStates() {
    for (unsigned State = Best.Depth;
         State-- > 0 && Best.Depth > 1 && !Work.isOver();)
      dropState(State);
  }

  /// Lets \p State act as if \p Known always held.
  bool dropTest(unsigned State, GuardLiteral Known) {
    auto IsSameBit = [&](const GuardLiteral &L) {
      return L.Signal == Known.Signal && L.Run == Known.Run;
    };
    Counterexample Simpler = Best;
    std::vector<Transition> &Out = Simpler.Transitions[State];
    Out.clear();
    for (Transition T : Best.Transitions[State]) {
      if (llvm::any_of(T.Guard, [&](const GuardLiteral &L) {
            return IsSameBit(L) && L.High != Known.High;
          }))
        continue;
      llvm::erase_if(T.Guard, IsSameBit);
      Out.push_back(std::move(T));
    }
    return Out.size() < Best.Transitions[State].size() &&
           adopt(std::move(Simpler));
  }

  /// The last transition of a state names all that it tests.
  void dropTests(unsigned State) {
    for (GuardLiteral L : std::vector(Best.Transitions[State].back().Guard))
      if (!dropTest(State, L))
        dropTest(State, {L.Signal, L.Run, !L.High});
  }

  /// Waiting for something to happen in one run is easier to follow.
  void testOneRun(unsigned State) {
    if (Best.Runs.size() == 1 ||
        Best.Transitions[State].back().Guard.size() < 2)
      return;
    for (unsigned Index = 0; Index < Best.Runs.size(); ++Index) {
      Counterexample Simpler = Best;
      for (Transition &T : Simpler.Transitions[State])
        for (GuardLiteral &L : T.Guard)
          L.Run = Index;
      if (adopt(std::move(Simpler)))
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

  Wiring Links;
  Checked<Proof> Accepted;
  Counterexample Best;
  Effort &Work;
};

} // namespace

Checked<Proof> shrinkMachine(const Architecture &Arch, Checked<Proof> Found,
                             Effort Work) {
  return MachineShrinker(Arch, std::move(Found), Work).run();
}

} // namespace unrealc
