//===- Quotes.cpp - The lines of a conflict, cut to fit -------------------===//

#include "Quotes.h"

#include "llvm/ADT/StringExtras.h"

namespace unrealc {

/// Such as TLSF's MAIN, which stands for scenarios that have no text.
static bool isBareKeyword(StringRef Text, const Scenario &S) {
  return llvm::all_of(Text, llvm::isAlpha) &&
         !StringRef(S.Name).startswith(Text);
}

std::map<unsigned, SourceRange> coveredLines(const Architecture &Arch,
                                             const Conflict &Needed) {
  const SourceFile &File = *Arch.Source;
  std::map<unsigned, SourceRange> Lines;
  for (const ConflictMember &Member : Needed.Members) {
    SourceRange Range = Member.Range;
    if (!Range.isValid())
      continue;
    // A scenario's first line names it; the rest may hold what is not needed.
    if (Member.What == ConflictMember::Kind::Scenario) {
      if (isBareKeyword(File.text(Range), Arch.Scenarios[Member.Scenario]))
        continue;
      Range.End = std::min(Range.End, File.lineRange(Range.Begin).End);
    }
    SourceRange &Covered =
        Lines.try_emplace(File.line(Range.Begin), Range).first->second;
    Covered = {std::min(Covered.Begin, Range.Begin),
               std::max(Covered.End, Range.End)};
  }
  return Lines;
}

std::string onOneLine(StringRef Text) {
  SmallVector<StringRef> Words;
  for (StringRef Line : llvm::split(Text, '\n'))
    // A comment would swallow the lines after it.
    llvm::SplitString(Line.end() == Text.end() ? Line : Line.split("//").first,
                      Words, " \t");
  return llvm::join(Words, " ");
}

bool isWellBracketed(StringRef Text) {
  size_t Open = 0;
  for (char C : Text)
    if (StringRef("([{").contains(C))
      ++Open;
    else if (StringRef(")]}").contains(C) && Open-- == 0)
      return false;
  return Open == 0;
}

static std::string withoutMiddle(StringRef Text, size_t Room) {
  if (Text.size() <= Room)
    return Text.str();
  StringRef Gap = " ... ";
  StringRef Head = Text.take_front((Room - Gap.size()) / 2).rsplit(' ').first;
  StringRef Tail = Text.take_back(Room - Gap.size() - Head.size());
  return (Head + Gap + Tail.drop_front(Tail.find(' ') + 1)).str();
}

std::string quote(const SourceFile &File, SourceRange Covered, size_t Room,
                  size_t MostRoom) {
  std::string Whole = onOneLine(File.text(
      {File.lineRange(Covered.Begin).Begin, File.lineRange(Covered.End).End}));
  if (StringRef Keyword = "scenario ";
      File.text({0, Covered.Begin}).endswith(Keyword))
    Covered.Begin -= Keyword.size();
  std::string Part = onOneLine(File.text(Covered));
  if (Whole.size() > Room && Part.size() <= Room && isWellBracketed(Part))
    return Part;
  return Whole.size() <= MostRoom ? Whole : withoutMiddle(Part, MostRoom);
}

} // namespace unrealc
