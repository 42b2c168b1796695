//===- Text.cpp - An explanation for the terminal -------------------------===//

#include "unrealc/Explain/Text.h"

#include "Words/Loops.h"
#include "Words/Phrases.h"
#include "Words/Quotes.h"
#include "unrealc/Explain/Story.h"
#include "unrealc/Support/Text.h"
#include "llvm/ADT/StringExtras.h"
#include "llvm/Support/Path.h"
#include <set>

namespace unrealc {

constexpr size_t Width = 80;

/// The words of \p Text, with each number kept by the word before it.
static SmallVector<StringRef> wordsOf(StringRef Text) {
  SmallVector<StringRef> Pieces, Words;
  llvm::SplitString(Text, Pieces, " ");
  for (StringRef Piece : Pieces)
    if (!Words.empty() && llvm::isDigit(Piece[0]) &&
        llvm::isAlpha(Words.back().back()))
      Words.back() =
          StringRef(Words.back().data(), Piece.end() - Words.back().data());
    else
      Words.push_back(Piece);
  return Words;
}

/// Prints \p Head and \p Body, and goes on in lines indented by \p Indent.
static void printWrapped(const Twine &Head, StringRef Body, size_t Indent,
                         raw_ostream &OS) {
  std::string Line = printable(Head.str());
  std::string Safe = printable(Body);
  for (StringRef Word : wordsOf(Safe)) {
    if (Line.size() > Indent && Line.size() + 1 + Word.size() > Width) {
      OS << Line << '\n';
      Line.assign(Indent, ' ');
    } else if (!Line.empty()) {
      Line += ' ';
    }
    Line += Word;
  }
  OS << Line << '\n';
}

void printParagraph(StringRef Text, raw_ostream &OS) {
  printWrapped("", Text, 2, OS);
}

static void printOmitted(size_t Count, size_t Most, raw_ostream &OS) {
  if (Count > Most)
    OS << "  ... and " << Count - Most << " more; -json lists them all.\n";
}

static std::string placeOf(const SourceFile &File, SourceRange Covered) {
  return (llvm::sys::path::filename(File.name()) + ":" +
          Twine(File.line(Covered.Begin)) + ":")
      .str();
}

static void printQuote(const SourceFile &File, SourceRange Covered,
                       raw_ostream &OS) {
  std::string Place = "  " + placeOf(File, Covered);
  size_t Room = Width - std::min(Width / 2, Place.size() + 1);
  // A second row, less what wrapping at a blank may waste.
  constexpr size_t MoreRoom = Width - 20;
  printWrapped(Place, quote(File, Covered, Room, Room + MoreRoom), 4, OS);
}

static void printConflict(const Architecture &Arch, const Explanation &Why,
                          raw_ostream &OS) {
  std::map<unsigned, SourceRange> Lines = coveredLines(Arch, Why.Needed);
  if (Lines.empty())
    return;
  OS << (Why.LeansOnRules ? "The conflict with the given outputs"
                          : "The conflict")
     << (Why.Needed.Minimal ? " (minimal at this depth):\n"
                            : " (sufficient, but not known to be minimal):\n");
  constexpr size_t MostLines = 12;
  size_t Shown = 0;
  for (const auto &Line : Lines)
    if (Shown++ < MostLines)
      printQuote(*Arch.Source, Line.second, OS);
  printOmitted(Lines.size(), MostLines, OS);
}

/// Whether \p Steps carry one fact from run to run, through more runs than
/// anyone would read.
static bool isLongChain(ArrayRef<ArgumentStep> Steps) {
  constexpr size_t MostLinksShown = 20;
  size_t Links = 0;
  for (size_t Index = 1; Index < Steps.size(); ++Index) {
    const ArgumentStep &Step = Steps[Index];
    bool IsLink = Step.What == ArgumentStep::Kind::SameView;
    Links += IsLink;
    if (Step.What == ArgumentStep::Kind::Case ||
        Step.Runs.size() != (IsLink ? 2 : 1) ||
        llvm::none_of(Step.Runs, [&](unsigned Run) {
          return llvm::is_contained(Steps[Index - 1].Runs, Run);
        }))
      return false;
  }
  return Links > MostLinksShown;
}

/// Of a long chain: the steps that lead through its first link.
constexpr size_t FirstLink = 3;

static void printRuns(const Architecture &Arch, const Counterexample &Proof,
                      const Explanation &Why, raw_ostream &OS) {
  constexpr size_t MostRuns = 40, SomeRuns = 6;
  std::set<unsigned> Shown;
  if (isLongChain(Why.Argument)) {
    for (const ArgumentStep &Step :
         ArrayRef<ArgumentStep>(Why.Argument).take_front(FirstLink))
      Shown.insert(Step.Runs.begin(), Step.Runs.end());
    Shown.insert(Why.Argument.back().Runs[0]);
    printWrapped("",
                 "The proof is a chain of " + counted(Why.Runs.size(), "run") +
                     ", each of which some process cannot tell from the next. "
                     "Here are its first link and its two ends.",
                 0, OS);
  } else {
    for (unsigned Run = 0;
         Run < (Why.Runs.size() > MostRuns ? SomeRuns : Why.Runs.size()); ++Run)
      Shown.insert(Run);
  }
  OS << "The runs (other inputs are low, and other messages arrive as sent):\n";
  for (unsigned Run : Shown)
    printWrapped("  Run " + Twine(Run + 1) + " (scenario " +
                     Arch.Scenarios[Proof.Runs[Run].Scenario].Name + "):",
                 Why.Runs[Run], 4, OS);
  printOmitted(Why.Runs.size(), Shown.size(), OS);
}

static void printRule(StringRef Heading, ArrayRef<std::string> Sentences,
                      raw_ostream &OS) {
  constexpr size_t MostStates = 12;
  if (!Sentences.empty())
    OS << Heading << ":\n";
  for (const std::string &Sentence : Sentences.take_front(MostStates))
    printWrapped(" ", Sentence, 4, OS);
  printOmitted(Sentences.size(), MostStates, OS);
}

static void printArgument(const Explanation &Why, raw_ostream &OS) {
  ArrayRef<ArgumentStep> Steps = Why.Argument;
  if (Steps.empty())
    return printWrapped(
        Why.LeansOnRules ? "Every system with the given outputs"
                         : "Every system",
        "fails on one of these runs, but no short argument was found.", 0, OS);
  OS << "Suppose that some system met the requirements on all of these "
        "runs.\n";
  size_t Digits = std::to_string(Steps.size()).size();
  bool IsChain = isLongChain(Steps);
  for (const auto &Each : llvm::enumerate(Steps)) {
    if (IsChain && Each.index() == FirstLink)
      OS << "  ... and so on from run to run, up to step " << Steps.size() - 1
         << " of this argument.\n";
    if (IsChain && Each.index() >= FirstLink && Each.index() + 1 < Steps.size())
      continue;
    std::string Head = std::to_string(Each.index() + 1) + ".";
    Head.insert(0, 3 + Digits - Head.size(), ' ');
    Head.append(size_t{2} * Each.value().Level, ' ');
    printWrapped(Head, Each.value().Text, Head.size() + 1, OS);
  }
}

/// A paragraph for each part.
static void printInduction(const Explanation &Why, raw_ostream &OS) {
  printWrapped("", llvm::join(Why.Claim, " "), 0, OS);
  std::vector<std::string> Parts;
  for (const ArgumentStep &Step : Why.Argument)
    (Step.Level == 0 ? Parts.emplace_back() : Parts.back()) += " " + Step.Text;
  for (const std::string &Part : Parts)
    printWrapped("", Part, 2, OS);
}

static void printCounterexample(const Architecture &Arch,
                                const Counterexample &Proof,
                                const Explanation &Why, raw_ostream &OS) {
  printRuns(Arch, Proof, Why, OS);
  if (const Transition *Move = argument::onlyMove(Proof);
      Move && Proof.Runs.size() > 1)
    printWrapped("State 0 lasts until",
                 argument::guardInWords(Arch, Proof, *Move) +
                     "; state 1 never ends.",
                 2, OS);
  else
    printRule("The environment's rule (it starts in state 0)", Why.Rule, OS);
  printArgument(Why, OS);
}

void printExplanation(const Architecture &Arch, const Proof &Claim,
                      const Explanation &Why, raw_ostream &OS) {
  if (!std::holds_alternative<Induction>(Claim) ||
      Why.Kind != FailureKind::Undetermined)
    printWrapped("", sentenceFor(Why.Kind), 0, OS);
  if (Arch.Source)
    printConflict(Arch, Why, OS);
  match(
      Claim,
      [&](const Counterexample &Runs) {
        printCounterexample(Arch, Runs, Why, OS);
      },
      [&](const Induction &) { printInduction(Why, OS); },
      [&](const Counterplay &) {
        printRule("The environment's strategy", Why.Rule, OS);
      });
  for (const std::string &Note : Why.Notes)
    printWrapped("", Note, 0, OS);
}

static void printGuarantee(const Architecture &Arch,
                           const GuaranteeResult &Result, raw_ostream &OS) {
  constexpr size_t Indent = 10;
  std::string Line = "  " + Result.statusWord().str();
  Line.resize(Indent, ' ');
  if (SourceRange Range = Result.first(Arch).Range;
      Arch.Source && Range.isValid()) {
    Line += placeOf(*Arch.Source, Range) + " ";
    size_t Room = Width - std::min(Width / 2, Line.size());
    Line += quote(*Arch.Source, Range, Room, Room);
  } else {
    Line += "guarantee " + std::to_string(Result.Of.Guarantees[0] + 1);
  }
  OS << printable(Line) << '\n';
  if (Result.Status == GuaranteeResult::Unknown && Result.Depth > 0)
    OS.indent(Indent) << "It holds for at least "
                      << counted(Result.Depth, "step") << " of every run.\n";
}

void printGuarantees(const Architecture &Arch,
                     ArrayRef<GuaranteeResult> Results, raw_ostream &OS) {
  auto Holds = [](const GuaranteeResult &Each) {
    return Each.Status == GuaranteeResult::Holds;
  };
  if (Results.size() == 1 && Results[0].Status != GuaranteeResult::Unknown)
    return;
  constexpr size_t MostRows = 40;
  size_t Rows = 0, Holding = llvm::count_if(Results, Holds);
  // Those that hold get the room that the others leave.
  size_t Spare = MostRows - std::min(MostRows, Results.size() - Holding);
  std::optional<unsigned> Scenario;
  for (const GuaranteeResult &Each : Results) {
    if (Rows == MostRows || (Holds(Each) && Spare == 0))
      continue;
    if (std::exchange(Scenario, Each.Of.Scenario) != Each.Of.Scenario)
      OS << "The guarantees in scenario "
         << printable(Arch.Scenarios[*Scenario].Name) << ":\n";
    printGuarantee(Arch, Each, OS);
    Spare -= Holds(Each);
    ++Rows;
  }
  printOmitted(Results.size(), Rows, OS);
}

/// \p Steps is \p Whole, less what does not matter.
static void printSteps(const Story &Steps, const Story &Whole,
                       raw_ostream &OS) {
  constexpr size_t MostRows = 60;
  size_t Rows = 0;
  for (unsigned Step = 0; Step < Steps.size(); ++Step) {
    std::vector<unsigned> Quiet{Step};
    while (Steps[Step].empty() && Step + 1 < Steps.size() &&
           Steps[Step + 1].empty())
      Quiet.push_back(++Step);
    bool Hides = Steps[Step].empty() && llvm::any_of(Quiet, [&](unsigned Each) {
                   return !Whole[Each].empty();
                 });
    if (Rows++ < MostRows)
      printWrapped("  S" + argument::numbered("step", Quiet).substr(1) + ":",
                   Hides ? "no change bears on the bug."
                         : sentenceOf(Steps[Step]),
                   4, OS);
  }
  printOmitted(Rows, MostRows, OS);
}

void printTrace(const Architecture &Arch, const Trace &Run,
                const Requirement *Broken, raw_ostream &OS) {
  printWrapped("The run (scenario " + Arch.Scenarios[Run.Scenario].Name + ";",
               "outputs start low or at their first value):", 2, OS);
  printSteps(describeTrace(Arch, Run, Broken), describeTrace(Arch, Run), OS);
  if (Run.LoopStart)
    printWrapped(" ", describeLoop(Run), 4, OS);
  if (!Broken)
    return;
  if (Arch.Source && Broken->Range.isValid()) {
    OS << "It breaks this guarantee:\n";
    printQuote(*Arch.Source, Broken->Range, OS);
  }
  if (std::string Outcome = describeOutcome(Arch, Run, *Broken);
      !Outcome.empty())
    printWrapped("", Outcome, 2, OS);
}

} // namespace unrealc
