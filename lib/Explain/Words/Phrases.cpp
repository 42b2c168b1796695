//===- Phrases.cpp - Short phrases for many names and numbers -------------===//

#include "Phrases.h"

#include "unrealc/Support/Text.h"
#include "llvm/ADT/StringExtras.h"

namespace unrealc::argument {

/// Stretches of at least \p Shortest numbers become "first Dash last".
static std::vector<std::string> rangesOf(const std::set<unsigned> &Numbers,
                                         StringRef Dash, unsigned Shortest) {
  std::vector<std::string> Ranges;
  for (auto Next = Numbers.begin(); Next != Numbers.end(); ++Next) {
    unsigned First = *Next;
    unsigned Length = 1;
    while (Numbers.count(First + Length) != 0)
      ++Length;
    Ranges.push_back(std::to_string(First));
    if (Length >= Shortest) {
      std::advance(Next, Length - 1);
      Ranges.back() += (Dash + Twine(*Next)).str();
    }
  }
  return Ranges;
}

std::string joined(ArrayRef<std::string> Items) {
  return listed(Items, Items.size());
}

std::string numbered(StringRef Noun, std::vector<unsigned> Numbers) {
  std::set<unsigned> Sorted(Numbers.begin(), Numbers.end());
  return (Noun + (Sorted.size() == 1 ? " " : "s ")).str() +
         joined(rangesOf(Sorted, " to ", 3));
}

/// Merges the names that differ only in the index at \p Position.
static std::vector<std::string> mergeIndex(ArrayRef<std::string> Names,
                                           unsigned Position) {
  using Frame = std::pair<StringRef, StringRef>;
  OrderedMap<Frame, std::set<unsigned>> Groups;
  for (StringRef Name : Names) {
    StringRef Rest = Name;
    for (unsigned Skipped = 0; Skipped <= Position; ++Skipped)
      Rest = Rest.split('[').second;
    StringRef Before = Name.drop_back(Rest.size());
    unsigned Index = 0;
    if (!Rest.consumeInteger(10, Index) && Rest.startswith("]"))
      Groups[{Before, Rest}].insert(Index);
    else
      Groups[{Name, ""}];
  }
  std::vector<std::string> Merged;
  for (const auto &[Around, Indices] : Groups)
    Merged.push_back((Around.first +
                      llvm::join(rangesOf(Indices, "..", 2), ", ") +
                      Around.second)
                         .str());
  return Merged;
}

std::string namesOf(std::vector<std::string> Names) {
  size_t Indices = 0;
  for (StringRef Name : Names)
    Indices = std::max(Indices, Name.count('['));
  // One pass even without indices, to drop repeats.
  for (size_t Position = std::max<size_t>(Indices, 1); Position-- > 0;)
    Names = mergeIndex(Names, Position);
  return listed(Names, 8);
}

std::string signalNames(const Architecture &Arch, ArrayRef<SignalId> Ids) {
  std::vector<std::string> Names;
  for (SignalId Id : std::set<SignalId>(Ids.begin(), Ids.end()))
    Names.push_back(Arch.nameOf(Id).str());
  return namesOf(std::move(Names));
}

std::string processNames(const Architecture &Arch, ArrayRef<unsigned> Processes,
                         ArrayRef<SignalId> Outputs) {
  std::vector<std::string> Names;
  for (unsigned Index : Processes) {
    const Process &P = Arch.Processes[Index];
    if (StringRef(P.Name).split(',').first != Arch.nameOf(P.Writes[0]))
      Names.push_back(P.Name);
  }
  if (Names.size() == Processes.size())
    return namesOf(Names);
  return (Processes.size() == 1 ? "the writer of " : "the writers of ") +
         signalNames(Arch, Outputs);
}

std::set<unsigned> lineNumbersOf(const Architecture &Arch,
                                 ArrayRef<SourceRange> Quotes) {
  std::set<unsigned> Lines;
  for (SourceRange Quote : Quotes)
    if (Arch.Source && Quote.isValid())
      Lines.insert(Arch.Source->line(Quote.Begin));
  return Lines;
}

std::string linesOf(const Architecture &Arch, ArrayRef<SourceRange> Quotes) {
  std::set<unsigned> Lines = lineNumbersOf(Arch, Quotes);
  return Lines.empty() ? "the specification"
                       : numbered("line", {Lines.begin(), Lines.end()});
}

} // namespace unrealc::argument
