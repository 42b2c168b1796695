//===- CleNames.cpp - Signal names that .cle accepts ----------------------===//

#include "CleNames.h"

#include "llvm/ADT/StringExtras.h"
#include "llvm/ADT/StringMap.h"
#include "llvm/Support/Regex.h"

using namespace unrealc;

static constexpr StringRef Keywords =
    "param input define exists process scenario reads writes broadcasts assume "
    "guarantee fault faulty tolerance for all any in where true false X F G U "
    "W R byzantine omission fail_stop stuck_at permanent intermittent "
    "transient observable masking failsafe nonmasking none";

/// The words of \p Name as one identifier.
static std::string identifierFor(StringRef Name) {
  std::string Spelled;
  while (!Name.empty()) {
    if (Name.consume_front("->*")) {
      Spelled += " to all ";
    } else if (Name.consume_front("->")) {
      Spelled += " to ";
    } else {
      Spelled += llvm::isAlnum(Name.front()) ? Name.front() : ' ';
      Name = Name.drop_front();
    }
  }
  SmallVector<StringRef> Words;
  llvm::SplitString(Spelled, Words);
  if (Words.empty() || llvm::isDigit(Words[0][0]))
    Words.insert(Words.begin(), "signal");
  return llvm::join(Words, "_");
}

std::vector<std::string> unrealc::cleNames(ArrayRef<Signal> Signals) {
  // Each index has one spelling, so that different names stay different.
  llvm::Regex Valid("^[A-Za-z_][A-Za-z0-9_]*(\\[(0|-?[1-9][0-9]{0,8})\\])*$");
  // By identifier: its number of indices, which no use of a keyword matches.
  llvm::StringMap<size_t> Taken;
  for (StringRef Keyword : llvm::split(Keywords, ' '))
    Taken[Keyword] = NoIndex;

  std::vector<std::string> Names(Signals.size());
  for (auto [S, Name] : llvm::zip(Signals, Names)) {
    StringRef Own = S.Name;
    size_t Indices = Own.count('[');
    if (Valid.match(Own) &&
        Taken.try_emplace(Own.split('[').first, Indices).first->second ==
            Indices)
      Name = S.Name;
  }
  llvm::StringMap<unsigned> Clashes;
  for (auto [S, Name] : llvm::zip(Signals, Names)) {
    if (!Name.empty())
      continue;
    std::string Stem = identifierFor(S.Name);
    Name = Stem;
    while (!Taken.try_emplace(Name, 0).second)
      Name = Stem + "_" + std::to_string(++Clashes[Stem] + 1);
  }
  return Names;
}
