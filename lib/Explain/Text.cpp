//===- Text.cpp - An explanation for the terminal -------------------------===//

#include "unrealc/Explain/Text.h"

#include "Words/Quotes.h"
#include "unrealc/Support/Text.h"
#include "llvm/ADT/StringExtras.h"
#include "llvm/Support/Path.h"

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

static void printOmitted(size_t Count, size_t Most, raw_ostream &OS) {
  if (Count > Most)
    OS << "  ... and " << Count - Most << " more; -json lists them all.\n";
}

static void printConflict(const Architecture &Arch, const Conflict &Needed,
                          raw_ostream &OS) {
  const SourceFile &File = *Arch.Source;
  std::map<unsigned, SourceRange> Lines = coveredLines(Arch, Needed);
  if (Lines.empty())
    return;
  OS << (Needed.Minimal
             ? "The conflict (minimal at this depth):\n"
             : "The conflict (sufficient, but not known to be minimal):\n");
  constexpr size_t MostLines = 12;
  size_t Shown = 0;
  for (auto [Number, Covered] : Lines) {
    if (Shown++ == MostLines)
      break;
    std::string Place = ("  " + llvm::sys::path::filename(File.name()) + ":" +
                         Twine(Number) + ":")
                            .str();
    size_t Room = Width - std::min(Width / 2, Place.size() + 1);
    // A second row, less what wrapping at a blank may waste.
    constexpr size_t MoreRoom = Width - 20;
    printWrapped(Place, quote(File, Covered, Room, Room + MoreRoom), 4, OS);
  }
  printOmitted(Lines.size(), MostLines, OS);
}

static void printRuns(const Architecture &Arch, const Counterexample &Proof,
                      ArrayRef<std::string> Sentences, raw_ostream &OS) {
  constexpr size_t MostRuns = 40;
  OS << "The runs (other inputs are low, and other messages arrive as "
        "sent):\n";
  for (const auto &Each : llvm::enumerate(Sentences.take_front(MostRuns)))
    printWrapped("  Run " + Twine(Each.index() + 1) + " (scenario " +
                     Arch.Scenarios[Proof.Runs[Each.index()].Scenario].Name +
                     "):",
                 Each.value(), 4, OS);
  printOmitted(Sentences.size(), MostRuns, OS);
}

static void printRule(ArrayRef<std::string> Sentences, raw_ostream &OS) {
  constexpr size_t MostStates = 12;
  if (!Sentences.empty())
    OS << "The environment's rule (it starts in state 0):\n";
  for (const std::string &Sentence : Sentences.take_front(MostStates))
    printWrapped(" ", Sentence, 4, OS);
  printOmitted(Sentences.size(), MostStates, OS);
}

static void printArgument(ArrayRef<ArgumentStep> Steps, raw_ostream &OS) {
  if (Steps.empty()) {
    OS << "Every system fails on one of these runs, but no short argument "
          "was found.\n";
    return;
  }
  OS << "Suppose that some system met the requirements on all of these "
        "runs.\n";
  size_t Digits = std::to_string(Steps.size()).size();
  for (const auto &Each : llvm::enumerate(Steps)) {
    std::string Head = std::to_string(Each.index() + 1) + ".";
    Head.insert(0, 3 + Digits - Head.size(), ' ');
    Head.append(size_t{2} * Each.value().Level, ' ');
    printWrapped(Head, Each.value().Text, Head.size() + 1, OS);
  }
}

void printExplanation(const Architecture &Arch, const Counterexample &Proof,
                      const Explanation &Why, raw_ostream &OS) {
  printWrapped("", sentenceFor(Why.Kind), 0, OS);
  if (Arch.Source)
    printConflict(Arch, Why.Needed, OS);
  printRuns(Arch, Proof, Why.Runs, OS);
  printRule(Why.Rule, OS);
  printArgument(Why.Argument, OS);
  for (const std::string &Note : Why.Notes)
    printWrapped("", Note, 0, OS);
}

} // namespace unrealc
