//===- Wording.cpp - The sentence for a step of an argument ---------------===//

#include "Wording.h"

#include "Phrases.h"
#include "llvm/ADT/MapVector.h"

#include <set>

namespace unrealc::argument {
namespace {

using Kind = ArgumentStep::Kind;

bool isLevel(const Fact &F) { return !F.Right; }

class Writer {
public:
  Writer(const Architecture &Arch, const ArgumentStep &Step,
         ArrayRef<Fact> Given)
      : Arch(Arch), Step(Step), Given(Given) {}

  std::string sentence() const {
    switch (Step.What) {
    case Kind::SameView:
      return sameView();
    case Kind::Requirement:
      return "In " + demand(Given.empty() ? "require" : "then require") +
             " that " + facts(Step.Facts) + ".";
    case Kind::Case:
      return (Step.Facts[0].Inverted ? "Otherwise, in " : "Suppose that in ") +
             runName(Step.Runs[0]) + ", " + facts(Step.Facts) + ".";
    case Kind::Contradiction:
      return contradiction();
    }
    llvm_unreachable("unknown kind of step");
  }

private:
  std::string sameView() const {
    bool Levels = llvm::all_of(Step.Facts, isLevel);
    std::string Result = ", so " + facts(Step.Facts) + (Levels ? " too." : ".");
    if (!Step.UpToStep)
      return "Before step 0, nothing has reached " + processes() + Result;
    return numbered("Run", {Step.Runs[0] + 1, Step.Runs[1] + 1}) +
           (usesHeardFacts() ? " then" : "") + " look the same to " +
           processes() + " up to step " + std::to_string(*Step.UpToStep) +
           Result;
  }

  /// Whether the views are equal only because of earlier facts.
  bool usesHeardFacts() const {
    // A Mealy output that is carried over lies within the view's steps too.
    auto IsCarried = [&](Cell C) {
      return llvm::any_of(Step.Facts, [&](const Fact &F) {
        return F.Left.Signal == C.Signal && F.Left.Step == C.Step;
      });
    };
    return llvm::any_of(Given, [&](const Fact &F) {
      return F.Left.Step <= *Step.UpToStep && !IsCarried(F.Left);
    });
  }

  /// "run 1, line 9 requires".
  std::string demand(StringRef Verb) const {
    return runName(Step.Runs[0]) + ", " + lines() + " " + Verb.str() +
           (lineNumbersOf(Arch, Step.Quotes).size() > 1 ? "" : "s");
  }

  std::string contradiction() const {
    if (Given.empty())
      return "Whatever the system does, " + runName(Step.Runs[0]) + " breaks " +
             lines() + ".";
    if (Step.Quotes.empty()) {
      // Against two levels, the equality just stated needs no repeating.
      auto Levels = llvm::to_vector(llvm::make_filter_range(Given, isLevel));
      return "But " + facts(Levels.empty() ? Given : ArrayRef<Fact>(Levels)) +
             ": a contradiction.";
    }
    if (Given.size() > 1)
      return "But in " + demand("forbid") +
             (areParallel(Given) ? " that all of " : " this combination: ") +
             facts(Given) + ".";
    Fact Opposite = Given[0];
    Opposite.Inverted = !Opposite.Inverted;
    return "But in " + demand("require") + " that " + facts(Opposite) +
           ": a contradiction.";
  }

  std::string lines() const { return linesOf(Arch, Step.Quotes); }

  std::string processes() const {
    std::vector<SignalId> Outputs;
    for (const Fact &F : Step.Facts)
      Outputs.push_back(F.Left.Signal);
    return processNames(Arch, Step.Processes, Outputs);
  }

  /// Empty for the run that the sentence is about.
  std::string inRun(unsigned Run) const {
    return Step.Runs.size() == 1 && Step.Runs[0] == Run ? ""
                                                        : " in " + runName(Run);
  }

  std::string when(Cell C) const {
    return " at step " + std::to_string(C.Step) + inRun(C.Run);
  }

  /// What a fact says of its left signal, for one subject and for several.
  std::pair<std::string, std::string> predicate(const Fact &F) const {
    std::string Rest;
    if (!F.Right) {
      Rest = (F.Inverted ? "high" : "low") + when(F.Left);
    } else if (F.Right->Signal == F.Left.Signal &&
               F.Right->Step == F.Left.Step && !F.Inverted) {
      Rest = "the same at step " + std::to_string(F.Left.Step) + " in " +
             (Step.What == Kind::SameView
                  ? "both"
                  : numbered("run", {F.Left.Run + 1, F.Right->Run + 1}));
    } else {
      Rest = (F.Inverted ? "the opposite of " : "equal to ") +
             Arch.Signals[F.Right->Signal].Name + when(*F.Right);
      if (when(F.Left) != when(*F.Right))
        return {when(F.Left) + " is " + Rest, when(F.Left) + " are " + Rest};
    }
    return {" is " + Rest, " are " + Rest};
  }

  /// Whether \p Facts say one thing of different signals.
  bool areParallel(ArrayRef<Fact> Facts) const {
    return Facts[0].Left.Signal != Facts[1].Left.Signal &&
           llvm::all_of(Facts, [&](const Fact &F) {
             return predicate(F) == predicate(Facts[0]);
           });
  }

  std::string facts(ArrayRef<Fact> Facts) const {
    using Predicate = std::pair<std::string, std::string>;
    llvm::MapVector<Predicate, std::set<SignalId>,
                    std::map<Predicate, unsigned>>
        Subjects;
    for (const Fact &F : Facts)
      Subjects[predicate(F)].insert(F.Left.Signal);
    std::vector<std::string> Clauses;
    for (const auto &[Says, Ids] : Subjects)
      Clauses.push_back(
          signalNames(Arch, std::vector<SignalId>(Ids.begin(), Ids.end())) +
          (Ids.size() == 1 ? Says.first : Says.second));
    return joined(Clauses);
  }

  const Architecture &Arch;
  const ArgumentStep &Step;
  ArrayRef<Fact> Given;
};

} // namespace

std::string wordStep(const Architecture &Arch, const ArgumentStep &Step,
                     ArrayRef<Fact> Given) {
  return Writer(Arch, Step, Given).sentence();
}

} // namespace unrealc::argument
