//===- Text.h - Showing users' text safely ----------------------*- C++ -*-===//

#ifndef UNREALC_SUPPORT_TEXT_H
#define UNREALC_SUPPORT_TEXT_H

#include "unrealc/Support/LLVM.h"

namespace unrealc {

/// \p Text as one line of valid UTF-8 that cannot steer a terminal: control
/// and invisible characters become `<U+001B>`, stray bytes `<FF>`.
std::string printable(StringRef Text);

/// The candidate that \p Name most likely misspells, if one is close.
std::optional<std::string> closestName(StringRef Name,
                                       ArrayRef<std::string> Candidates);

/// "; did you mean 'x'?" for the closest candidate, or nothing.
std::string didYouMean(StringRef Name, ArrayRef<std::string> Candidates);

/// The Name of each of \p Items.
template <typename Range> std::vector<std::string> namesIn(const Range &Items) {
  std::vector<std::string> Names;
  for (const auto &Item : Items)
    Names.push_back(Item.Name);
  return Names;
}

/// The keys of a StringMap, in an order that does not depend on its hash.
template <typename Map> std::vector<std::string> sortedKeys(const Map &Table) {
  std::vector<std::string> Keys;
  for (StringRef Key : Table.keys())
    Keys.push_back(Key.str());
  llvm::sort(Keys);
  return Keys;
}

/// "1 run", "2 runs".
std::string counted(uint64_t Count, StringRef Noun);

/// "a", "a and b", "a, b and c"; past \p Most items, "a, b and 7 more".
std::string listed(ArrayRef<std::string> Items, size_t Most = 6);

} // namespace unrealc

#endif // UNREALC_SUPPORT_TEXT_H
