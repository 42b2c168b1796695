//===- Diagnostics.cpp - Located errors and warnings ----------------------===//
// llvm::SourceMgr drops the caret on a line that is not ASCII, and passes
// terminal escapes through, so the snippet is drawn here.

#include "unrealc/Support/Diagnostics.h"

#include "unrealc/Support/Text.h"

#include "llvm/Support/Unicode.h"

namespace unrealc {

uint32_t Diagnostics::addFile(std::shared_ptr<const SourceFile> Other) {
  // The end of a file is a place too.
  uint32_t Base = 1 + (Added.empty() ? File->text().size()
                                     : Added.back().second +
                                           Added.back().first->text().size());
  Added.emplace_back(std::move(Other), Base);
  return Base;
}

std::pair<const SourceFile *, uint32_t>
Diagnostics::locate(SourceRange Range) const {
  for (const auto &[Other, Base] : llvm::reverse(Added))
    if (Range.isValid() && Range.Begin >= Base)
      return {Other.get(), Base};
  return {File.get(), 0};
}

StringRef Diagnostics::text(SourceRange Range) const {
  auto [In, Base] = locate(Range);
  return In->text({Range.Begin - Base, Range.End - Base});
}

void Diagnostics::error(SourceRange Range, const Twine &Message) {
  report(Range, "error", raw_ostream::RED, Message, Errors);
}

void Diagnostics::warning(SourceRange Range, const Twine &Message) {
  report(Range, "warning", raw_ostream::MAGENTA, Message, Warnings);
}

void Diagnostics::note(SourceRange Range, const Twine &Message) {
  if (LastWasShown)
    print(Range, "note", raw_ostream::CYAN, Message);
}

void Diagnostics::report(SourceRange Range, StringRef Severity,
                         raw_ostream::Colors Color, const Twine &Message,
                         unsigned &Count) {
  LastWasShown = false;
  if (Count > MaxShown ||
      !Seen.insert((Twine(Range.Begin) + ":" + Message).str()).second)
    return;
  if (++Count > MaxShown) {
    print({}, "note", raw_ostream::CYAN,
          "further " + Severity + "s are not shown");
    return;
  }
  LastWasShown = true;
  print(Range, Severity, Color, Message);
}

/// A message quotes the user's text, which may be of any length.
static std::string abridged(StringRef Message) {
  constexpr size_t Kept = 500;
  if (Message.size() <= 2 * Kept)
    return Message.str();
  return (Message.take_front(Kept) + " ... " + Message.take_back(Kept)).str();
}

void Diagnostics::print(SourceRange Range, StringRef Severity,
                        raw_ostream::Colors Color, const Twine &Message) {
  OS.enable_colors(OS.has_colors());
  auto [In, Base] = locate(Range);
  Range = {Range.Begin - Base, Range.End - Base};
  OS << printable(In->name());
  if (Range.isValid())
    OS << ':' << In->line(Range.Begin) << ':' << In->column(Range.Begin);
  OS << ": ";
  OS.changeColor(Color, /*Bold=*/true) << Severity << ": ";
  OS.resetColor() << printable(abridged(Message.str())) << '\n';
  if (Range.isValid())
    printSnippet(*In, Range);
}

/// Appends \p Text to \p Line with tabs expanded, and returns the new width.
static unsigned appendShown(std::string &Line, unsigned Width, StringRef Text) {
  while (!Text.empty()) {
    StringRef Piece = Text.take_until([](char C) { return C == '\t'; });
    std::string Shown = printable(Piece);
    int Columns = llvm::sys::unicode::columnWidthUTF8(Shown);
    Line += Shown;
    Width += Columns < 0 ? Shown.size() : Columns;
    Text = Text.drop_front(Piece.size());
    if (Text.consume_front("\t")) {
      unsigned Spaces = 8 - Width % 8;
      Line.append(Spaces, ' ');
      Width += Spaces;
    }
  }
  return Width;
}

void Diagnostics::printSnippet(const SourceFile &In, SourceRange Range) {
  constexpr uint32_t Margin = 100;
  StringRef Text = In.text();
  auto CharacterStart = [&](uint32_t Offset) {
    while (Offset > 0 && Offset < Text.size() && (Text[Offset] & 0xC0) == 0x80)
      --Offset;
    return Offset;
  };
  SourceRange Whole = In.lineRange(Range.Begin);
  uint32_t Caret = std::min(Range.Begin, Whole.End);
  uint32_t From = CharacterStart(Caret - std::min(Margin, Caret - Whole.Begin));
  uint32_t To = CharacterStart(std::min(Whole.End, Caret + Margin));
  uint32_t MarkEnd = std::clamp(Range.End, Caret, To);

  std::string Line = From > Whole.Begin ? "..." : "";
  unsigned Before = appendShown(Line, Line.size(), Text.slice(From, Caret));
  unsigned After = appendShown(Line, Before, Text.slice(Caret, MarkEnd));
  appendShown(Line, After, Text.slice(MarkEnd, To));
  OS << Line << (To < Whole.End ? "...\n" : "\n");
  OS.indent(Before).changeColor(raw_ostream::GREEN, /*Bold=*/true)
      << '^' << std::string(After > Before ? After - Before - 1 : 0, '~');
  OS.resetColor() << '\n';
}

} // namespace unrealc
