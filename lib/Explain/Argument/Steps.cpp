//===- Steps.cpp - Inferences merged into the steps of an argument --------===//

#include "Steps.h"

#include "Words/Values.h"
#include "Words/Wording.h"

namespace unrealc::argument {
namespace {

using Kind = ArgumentStep::Kind;

template <typename T> void addOnce(std::vector<T> &Items, T Item) {
  if (!llvm::is_contained(Items, Item))
    Items.push_back(Item);
}

class Arranger {
public:
  Arranger(const Replay &Runs, const Inferences &Found)
      : Runs(Runs), Found(Found), Needed(Found.size()),
        StepOf(Found.size(), NoIndex) {}

  std::vector<ArgumentStep> arrange(const Outline &Plan) {
    for (Landmark Mark : Plan)
      Needed[Mark.Index] = true;
    for (size_t Index = Found.size(); Index-- > 0;)
      if (Needed[Index])
        for (unsigned Premise : Found[Index].Premises)
          Needed[Premise] = true;

    placeAllInside(NoIndex, 0);
    for (Landmark Mark : Plan) {
      place(Mark.Index, Mark.Level, Steps.size());
      if (Found[Mark.Index].What == Kind::Case)
        placeAllInside(Mark.Index, Mark.Level + 1);
    }
    addFactsAndText();
    return std::move(Steps);
  }

private:
  void placeAllInside(unsigned Case, unsigned Level) {
    size_t First = Steps.size();
    for (unsigned Index = 0; Index < Found.size(); ++Index) {
      const Inference &I = Found[Index];
      if (Needed[Index] && I.What != Kind::Case &&
          I.What != Kind::Contradiction &&
          (I.Cases.empty() ? NoIndex : I.Cases.back()) == Case)
        place(Index, Level, First);
    }
  }

  /// What the inferences of one step have in common.
  ArgumentStep headOf(const Inference &I, unsigned Level) const {
    ArgumentStep Head;
    Head.What = I.What;
    Head.Level = Level;
    if (I.Duty && !I.Duty->isTyping())
      Head.Runs = {I.Duty->Run};
    if (I.What == Kind::Case)
      Head.Runs = {Runs.cellOf(I.Says.first).Run};
    if (I.What == Kind::SameView) {
      auto [A, B] = std::minmax(I.Compared.first, I.Compared.second);
      Head.Runs = {Runs.cellOf(A).Run};
      addOnce(Head.Runs, Runs.cellOf(B).Run);
      Head.Processes = {Runs.writerOf(A)};
      addOnce(Head.Processes, Runs.writerOf(B));
      Head.Symmetric = Head.Processes.size() > 1;
      if (unsigned Heard = Runs.stepsHeard(I.Compared.first))
        Head.UpToStep = Heard - 1;
    }
    return Head;
  }

  static bool mayJoin(const ArgumentStep &Step, const ArgumentStep &Head) {
    if (Step.What != Head.What || Step.Runs != Head.Runs ||
        Step.UpToStep != Head.UpToStep || Step.Symmetric != Head.Symmetric)
      return false;
    if (!Head.Symmetric || Step.Processes == Head.Processes)
      return true;
    // On one run, all who share a view with one of them share it with all.
    return Head.Runs.size() == 1 &&
           llvm::any_of(Head.Processes, [&](unsigned P) {
             return llvm::is_contained(Step.Processes, P);
           });
  }

  /// Puts an inference into a like step from \p First on, or into a new one.
  void place(unsigned Index, unsigned Level, size_t First) {
    const Inference &I = Found[Index];
    for (unsigned Premise : I.Premises)
      First = std::max<size_t>(First, StepOf[Premise] +
                                          (I.What == Kind::SameView ? 1 : 0));
    ArgumentStep Head = headOf(I, Level);
    auto Like = std::find_if(
        Steps.begin() + First, Steps.end(),
        [&](const ArgumentStep &Step) { return mayJoin(Step, Head); });
    StepOf[Index] = Like - Steps.begin();
    if (Like == Steps.end())
      Steps.push_back(Head);

    ArgumentStep &Step = Steps[StepOf[Index]];
    for (unsigned Process : Head.Processes)
      addOnce(Step.Processes, Process);
    if (I.Duty && !I.Duty->isTyping() &&
        llvm::none_of(Step.Quotes, [&](SourceRange Quote) {
          return Quote.Begin == I.Duty->Range.Begin;
        }))
      Step.Quotes.push_back(I.Duty->Range);
  }

  /// A step states only the facts that other steps use.
  void addFactsAndText() {
    std::vector<std::vector<unsigned>> Uses(Steps.size());
    std::vector<bool> Stated(Found.size());
    for (unsigned Index = 0; Index < Found.size(); ++Index)
      for (unsigned Premise : Found[Index].Premises)
        if (Needed[Index] && StepOf[Premise] != StepOf[Index]) {
          addOnce(Uses[StepOf[Index]], Premise);
          if (!Stated[Premise])
            Steps[StepOf[Premise]].Facts.push_back(factOf(Premise));
          Stated[Premise] = true;
        }
    for (auto [Step, Premises] : llvm::zip(Steps, Uses)) {
      std::vector<Fact> Given;
      for (unsigned Premise : Premises)
        Given.push_back(factOf(Premise));
      if (Step.Runs.empty())
        for (const Fact &F : Given) {
          addOnce(Step.Runs, F.Left.Run);
          addOnce(Step.Runs, F.Right.value_or(F.Left).Run);
        }
      bool Otherwise =
          Step.What == Kind::Case &&
          Step.Facts[0].Inverted == Step.Facts[0].Left.Codes.empty();
      Step.Facts = byWords(Runs.Arch, Step.Facts);
      Step.Text =
          wordStep(Runs.Arch, Step, byWords(Runs.Arch, Given), Otherwise);
    }
  }

  Fact factOf(unsigned Index) const {
    Fact F = Runs.factOf(Found[Index].Says);
    // Views and requirements only ever make whole words equal.
    if (F.Right &&
        Runs.Arch.typeOf(F.Left.Signal) == Runs.Arch.typeOf(F.Right->Signal))
      F.Left.Codes = F.Right->Codes = {};
    return F;
  }

  const Replay &Runs;
  const Inferences &Found;
  std::vector<bool> Needed;
  std::vector<unsigned> StepOf;
  std::vector<ArgumentStep> Steps;
};

} // namespace

std::vector<ArgumentStep>
arrangeSteps(const Replay &Runs, const Inferences &Found, const Outline &Plan) {
  return Arranger(Runs, Found).arrange(Plan);
}

} // namespace unrealc::argument
