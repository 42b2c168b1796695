//===- Wording.cpp - The sentence for a step of an argument ---------------===//

#include "Wording.h"

#include "Phrases.h"
#include "Values.h"
#include "llvm/ADT/EquivalenceClasses.h"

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

  std::string sentence(bool Otherwise) const {
    switch (Step.What) {
    case Kind::SameView:
      return sameView();
    case Kind::Requirement:
      return "In " + demand(Given.empty() ? "require" : "then require") +
             " that " + facts(Step.Facts) + ".";
    case Kind::Case:
      return (Otherwise ? "Otherwise, in " : "Suppose that in ") +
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
    if (Step.Symmetric)
      return symmetricViews(Arch, Step) + Result;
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
    if (Given.size() > 1 ? !equalInARow(Given).empty()
                         : !isOnBooleans(Given[0]))
      return "But in " + demand("forbid") + " that " + facts(Given) +
             ": a contradiction.";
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

  bool isOnBooleans(const Fact &F) const {
    return isBoolean(Arch, F.Left.Signal) &&
           (!F.Right || isBoolean(Arch, F.Right->Signal));
  }

  /// The values that make \p C high, or else low, and when.
  std::string valuesOf(const Cell &C, bool IsHigh) const {
    const ValueType &Type = Arch.typeOf(C.Signal);
    if (C.Codes.empty())
      return valueText(Type, IsHigh) + when(C);
    return valuesText(Type, IsHigh ? C.Codes : otherCodes(Type, C.Codes)) +
           when(C);
  }

  /// The signals of \p Facts, if these only say that three or more are equal at
  /// one step of one run.
  static std::vector<SignalId> equalInARow(ArrayRef<Fact> Facts) {
    llvm::EquivalenceClasses<SignalId> Equal;
    for (const Fact &F : Facts) {
      if (!F.Right || F.Inverted)
        return {};
      for (const Cell &C : {F.Left, *F.Right})
        if (!C.Codes.empty() || C.Run != Facts[0].Left.Run ||
            C.Step != Facts[0].Left.Step)
          return {};
      Equal.unionSets(F.Left.Signal, F.Right->Signal);
    }
    if (Facts.size() < 2 || Equal.getNumClasses() != 1)
      return {};
    return {Equal.findLeader(Facts[0].Left.Signal), Equal.member_end()};
  }

  std::pair<std::string, std::string> comparison(const Fact &F) const {
    std::string When = when(F.Left) == when(*F.Right) ? "" : when(F.Left);
    std::string Other = Arch.nameOf(F.Right->Signal).str() + when(*F.Right);
    if (!isOnBooleans(F))
      return {When + (F.Inverted ? " differs from " : " equals ") + Other,
              When + (F.Inverted ? " differ from " : " equal ") + Other};
    Other.insert(0, F.Inverted ? "the opposite of " : "equal to ");
    return {When + " is " + Other, When + " are " + Other};
  }

  /// What a fact says of its left signal, for one subject and for several.
  std::pair<std::string, std::string> predicate(const Fact &F) const {
    std::string Rest;
    if (!F.Right) {
      Rest = valuesOf(F.Left, F.Inverted);
    } else if (!F.Left.Codes.empty() || !F.Right->Codes.empty()) {
      Rest = valuesOf(F.Left, true) + " exactly if " +
             Arch.nameOf(F.Right->Signal).str() + " is " +
             valuesOf(*F.Right, !F.Inverted);
    } else if (F.Right->Signal == F.Left.Signal &&
               F.Right->Step == F.Left.Step && !F.Inverted) {
      Rest = "the same at step " + std::to_string(F.Left.Step) + " in " +
             (Step.What == Kind::SameView && !Step.Symmetric
                  ? "both"
                  : numbered("run", {F.Left.Run + 1, F.Right->Run + 1}));
    } else {
      return comparison(F);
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
    if (std::vector<SignalId> Row = equalInARow(Facts); !Row.empty())
      return signalNames(Arch, Row) + " are all equal" + when(Facts[0].Left);
    OrderedMap<std::pair<std::string, std::string>, std::set<SignalId>>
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

std::string symmetricViews(const Architecture &Arch, const ArgumentStep &Step) {
  std::vector<std::string> Names;
  for (unsigned Index : Step.Processes)
    Names.push_back(Arch.Processes[Index].Name);
  std::string Text =
      "The processes " + namesOf(Names) + " run one program, and ";
  if (!Step.ForEver && !Step.UpToStep)
    return Text + "before step 0 nothing has reached them";
  std::string HowLong = Step.ForEver
                            ? " for ever"
                            : " up to step " + std::to_string(*Step.UpToStep);
  if (Step.Runs.size() == 1)
    return Text + "in " + runName(Step.Runs[0]) +
           (Names.size() > 2 ? " they all" : " they") + " see the same" +
           HowLong;
  return Text + Names[0] + " sees in " + runName(Step.Runs[0]) + " what " +
         Names[1] + " sees in " + runName(Step.Runs[1]) + HowLong;
}

std::string wordStep(const Architecture &Arch, const ArgumentStep &Step,
                     ArrayRef<Fact> Given, bool Otherwise) {
  return Writer(Arch, Step, Given).sentence(Otherwise);
}

} // namespace unrealc::argument
