//===- Repairs.cpp - What would make it possible --------------------------===//

#include "unrealc/Explain/Repairs.h"

#include "unrealc/Explain/Json.h"
#include "unrealc/Support/Text.h"

#include "llvm/ADT/StringExtras.h"

namespace unrealc {

std::vector<ChangedLines> linesOf(const SourceFile &File, const Change &Made) {
  std::map<uint32_t, uint32_t> Spans;
  for (const Edit &E : Made.Edits) {
    uint32_t &End = Spans[File.lineRange(E.Range.Begin).Begin];
    End = std::max(End, File.lineRange(E.Range.End).End);
  }
  std::vector<ChangedLines> Lines;
  for (auto Span = Spans.begin(); Span != Spans.end();) {
    SourceRange Whole{Span->first, Span->second};
    for (; Span != Spans.end() && Span->first <= Whole.End; ++Span)
      Whole.End = std::max(Whole.End, Span->second);
    Lines.push_back({File.line(Whole.Begin), File.text(Whole).str(),
                     edited(File, Whole, Made.Edits)});
  }
  return Lines;
}

static std::vector<std::string> settingsOf(const Change &Made,
                                           StringRef Prefix) {
  std::vector<std::string> Settings;
  for (const auto &[Name, Value] : Made.Sets)
    Settings.push_back((Prefix + Name + "=" + Twine(Value)).str());
  return Settings;
}

std::string flagsOf(const Change &Made) {
  return llvm::join(settingsOf(Made, "-D"), " ");
}

std::vector<std::string> sumUp(const Repairs &All) {
  constexpr size_t MostListed = 16;
  std::vector<std::string> Sentences;
  if (All.Found.empty())
    Sentences.emplace_back("No repair was found.");
  if (!All.Useless.empty())
    Sentences.push_back(
        "Proved not to help: " + listed(All.Useless, MostListed) + ".");
  if (!All.Undecided.empty())
    Sentences.push_back("Undecided: " + listed(All.Undecided, MostListed) +
                        ".");
  return Sentences;
}

void printRepair(const SourceFile &File, const Repair &One, raw_ostream &OS) {
  constexpr size_t MostLines = 20, MostCharacters = 1500;
  auto PrintLines = [&](StringRef Margin, StringRef Text) {
    for (StringRef Line : llvm::split(Text, '\n')) {
      std::string Spaced = Line.str();
      std::replace(Spaced.begin(), Spaced.end(), '\t', ' ');
      OS << Margin << printable(Spaced) << '\n';
    }
  };
  OS << "\nRepair: " << printable(One.Made.Words) << ".\n";
  if (!One.Caveat.empty())
    OS << "  " << One.Caveat << '\n';
  if (!One.Made.Sets.empty())
    OS << "  Pass " << printable(flagsOf(One.Made)) << '\n';
  for (const ChangedLines &Lines : linesOf(File, One.Made)) {
    OS << "  Edit line " << Lines.First << ":\n";
    PrintLines("  - ", StringRef(Lines.Old).ltrim());
    PrintLines("  + ", StringRef(Lines.New).ltrim());
  }
  StringRef Protocol = One.Protocol;
  if (Protocol.empty() || Protocol.count('\n') > MostLines ||
      Protocol.size() > MostCharacters) {
    OS << "  Its checked protocol has " << counted(Protocol.count('\n'), "line")
       << "; -json gives it.\n";
    return;
  }
  OS << "  Its checked protocol:\n";
  PrintLines("    ", Protocol.rtrim());
}

static void writeText(StringRef Key, StringRef Text, llvm::json::OStream &Out) {
  Out.attributeBegin(Key);
  writeInertString(Text, Out);
  Out.attributeEnd();
}

static void writeRepair(const SourceFile &File, const Repair &One,
                        llvm::json::OStream &Out) {
  std::vector<ChangedLines> Edited = linesOf(File, One.Made);
  std::vector<std::string> Parts = settingsOf(One.Made, "");
  for (const ChangedLines &Lines : Edited)
    Parts.push_back(StringRef(Lines.New).trim().str());
  writeText("change", llvm::join(Parts, Edited.empty() ? " " : "\n"), Out);
  writeText("summary", One.Made.Words, Out);
  if (!One.Caveat.empty())
    writeText("caveat", One.Caveat, Out);
  writeStrings("flags", settingsOf(One.Made, "-D"), Out);
  Out.attributeArray("edits", [&] {
    for (const ChangedLines &Lines : Edited)
      Out.object([&] {
        Out.attribute("line", Lines.First);
        writeText("old", Lines.Old, Out);
        writeText("new", Lines.New, Out);
      });
  });
  writeText("protocol", One.Protocol, Out);
}

void writeRepairs(const SourceFile *File, const Repairs &All,
                  llvm::json::OStream &Out) {
  Out.attributeArray("repairs", [&] {
    for (const Repair &One : All.nearestFirst())
      Out.object([&] { writeRepair(*File, One, Out); });
  });
  writeStrings("useless_changes", All.Useless, Out);
  writeStrings("undecided_changes", All.Undecided, Out);
}

} // namespace unrealc
