//===- Steps.cpp - Inferences merged into the steps of an argument --------===//

#include "Steps.h"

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
    if (I.Duty)
      Head.Runs = {I.Duty->Run};
    if (I.What == Kind::Case)
      Head.Runs = {Runs.cellOf(I.Says.first).Run};
    if (I.What == Kind::SameView) {
      Head.Runs = {Runs.cellOf(I.Compared.first).Run,
                   Runs.cellOf(I.Compared.second).Run};
      llvm::sort(Head.Runs);
      if (unsigned Heard = Runs.stepsHeard(I.Compared.first))
        Head.UpToStep = Heard - 1;
    }
    return Head;
  }

  /// Puts an inference into a like step from \p First on, or into a new one.
  void place(unsigned Index, unsigned Level, size_t First) {
    const Inference &I = Found[Index];
    for (unsigned Premise : I.Premises)
      First = std::max<size_t>(First, StepOf[Premise] +
                                          (I.What == Kind::SameView ? 1 : 0));
    ArgumentStep Head = headOf(I, Level);
    auto Like = std::find_if(
        Steps.begin() + First, Steps.end(), [&](const ArgumentStep &Step) {
          return Step.What == Head.What && Step.Runs == Head.Runs &&
                 Step.UpToStep == Head.UpToStep;
        });
    StepOf[Index] = Like - Steps.begin();
    if (Like == Steps.end())
      Steps.push_back(std::move(Head));

    ArgumentStep &Step = Steps[StepOf[Index]];
    if (I.What == Kind::SameView)
      addOnce(Step.Processes,
              Runs.Arch.Signals[Runs.cellOf(I.Compared.first).Signal].Writer);
    if (I.Duty && llvm::none_of(Step.Quotes, [&](SourceRange Quote) {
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
      Step.Text = wordStep(Runs.Arch, Step, Given);
    }
  }

  Fact factOf(unsigned Index) const { return Runs.factOf(Found[Index].Says); }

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
