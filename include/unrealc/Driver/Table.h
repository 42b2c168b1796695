//===- Table.h - Look up a row by its name ----------------------*- C++ -*-===//

#ifndef UNREALC_DRIVER_TABLE_H
#define UNREALC_DRIVER_TABLE_H

#include "unrealc/Support/Text.h"

#include <vector>

namespace unrealc {

/// The row of \p Table whose Name is \p Name. The error calls a row a \p Noun.
template <typename Row>
Expected<const Row *> lookUp(ArrayRef<Row> Table, StringRef Name,
                             StringRef Noun) {
  std::vector<std::string> Names;
  for (const Row &Candidate : Table) {
    if (Candidate.Name == Name)
      return &Candidate;
    Names.push_back(Candidate.Name.str());
  }
  return makeError("unknown " + Noun + " '" + Name + "' (known: " +
                   listed(Names, Names.size()) + ")" + didYouMean(Name, Names));
}

} // namespace unrealc

#endif // UNREALC_DRIVER_TABLE_H
