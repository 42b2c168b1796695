//===- Text.cpp - An explanation for the terminal -------------------------===//

#include "unrealc/Explain/Text.h"

#include "unrealc/Support/Text.h"
#include "llvm/ADT/StringExtras.h"
#include "llvm/Support/Path.h"

#include <set>

namespace unrealc {

/// Prints \p Head and \p Body, and goes on in lines indented by \p Indent.
static void printWrapped(const Twine &Head, StringRef Body, size_t Indent,
                         raw_ostream &OS) {
  constexpr size_t Width = 80;
  std::string Line = printable(Head.str());
  std::string Safe = printable(Body);
  SmallVector<StringRef> Words;
  llvm::SplitString(Safe, Words, " ");
  for (StringRef Word : Words) {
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

static StringRef sentenceFor(FailureKind Kind) {
  switch (Kind) {
  case FailureKind::Contradiction:
    return "The requirements contradict each other: on some inputs, no outputs "
           "meet them.";
  case FailureKind::Foresight:
    return "No process could meet the requirements even if it saw everything: "
           "it would have to know inputs before it can read them.";
  case FailureKind::Distribution:
    return "Distribution and faults are to blame: the processes know too "
           "little.";
  case FailureKind::Undetermined:
    return "Whether a process that saw everything could do it was not decided.";
  }
  llvm_unreachable("unknown kind of failure");
}

/// The lines on which the members of \p Needed begin.
static std::map<unsigned, SourceRange> linesOf(const SourceFile &File,
                                               const Conflict &Needed) {
  std::map<unsigned, SourceRange> Lines;
  for (const ConflictMember &Member : Needed.Members)
    if (Member.Range.isValid())
      Lines.try_emplace(File.line(Member.Range.Begin),
                        File.lineRange(Member.Range.Begin));
  return Lines;
}

static void printConflict(const SourceFile &File, const Conflict &Needed,
                          raw_ostream &OS) {
  std::map<unsigned, SourceRange> Lines = linesOf(File, Needed);
  if (Lines.empty())
    return;
  OS << (Needed.Minimal
             ? "\nThe conflict (minimal at this depth):\n"
             : "\nThe conflict (sufficient, but not known to be minimal):\n");
  constexpr size_t LongestQuote = 200;
  for (auto [Number, Range] : Lines) {
    std::string Quote = File.text(Range).trim().str();
    std::replace(Quote.begin(), Quote.end(), '\t', ' ');
    if (Quote.size() > LongestQuote) {
      Quote.resize(std::min(Quote.rfind(' ', LongestQuote), LongestQuote));
      Quote += " ...";
    }
    printWrapped("  " + llvm::sys::path::filename(File.name()) + ":" +
                     Twine(Number) + ":",
                 Quote, 6, OS);
  }
}

static void printRuns(const Architecture &Arch, const Counterexample &Proof,
                      ArrayRef<std::string> Sentences, raw_ostream &OS) {
  constexpr size_t MostRuns = 40;
  OS << "\nThe runs (other inputs are low, and other messages arrive as "
        "sent):\n";
  for (const auto &Each : llvm::enumerate(Sentences.take_front(MostRuns)))
    printWrapped("  Run " + Twine(Each.index() + 1) + " (scenario " +
                     Arch.Scenarios[Proof.Runs[Each.index()].Scenario].Name +
                     "):",
                 Each.value(), 4, OS);
  if (Sentences.size() > MostRuns)
    OS << "  ... and " << Sentences.size() - MostRuns
       << " more; -json lists them all.\n";
}

static void printArgument(ArrayRef<ArgumentStep> Steps, raw_ostream &OS) {
  if (Steps.empty()) {
    OS << "\nEvery system fails on one of these runs, but no short argument "
          "was found.\n";
    return;
  }
  OS << "\nSuppose that some system met the requirements on all of these "
        "runs.\n";
  size_t Digits = std::to_string(Steps.size()).size();
  for (const auto &Each : llvm::enumerate(Steps)) {
    std::string Head = std::to_string(Each.index() + 1) + ".";
    Head.insert(0, 3 + Digits + size_t{2} * Each.value().Level - Head.size(),
                ' ');
    printWrapped(Head, Each.value().Text, Head.size() + 1, OS);
  }
}

void printExplanation(const Architecture &Arch, const Counterexample &Proof,
                      const Explanation &Why, raw_ostream &OS) {
  printWrapped("", sentenceFor(Why.Kind), 0, OS);
  if (Arch.Source)
    printConflict(*Arch.Source, Why.Needed, OS);
  printRuns(Arch, Proof, Why.Runs, OS);
  printArgument(Why.Argument, OS);
}

} // namespace unrealc
