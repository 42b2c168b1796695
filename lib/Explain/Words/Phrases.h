//===- Phrases.h - Short phrases for many names and numbers -----*- C++ -*-===//

#ifndef UNREALC_LIB_EXPLAIN_WORDS_PHRASES_H
#define UNREALC_LIB_EXPLAIN_WORDS_PHRASES_H

#include "unrealc/IR/Architecture.h"

#include <set>

namespace unrealc::argument {

/// "step 1", "steps 0 and 2", "steps 0 to 3 and 5".
std::string numbered(StringRef Noun, std::vector<unsigned> Numbers);

/// "a and out[1, 3..50]": names that differ in one index are merged.
std::string namesOf(std::vector<std::string> Names);
std::string signalNames(const Architecture &Arch, ArrayRef<SignalId> Ids);

/// A process that is called after its outputs is named by \p Outputs, those
/// that matter.
std::string processNames(const Architecture &Arch, ArrayRef<unsigned> Processes,
                         ArrayRef<SignalId> Outputs);

std::set<unsigned> lineNumbersOf(const Architecture &Arch,
                                 ArrayRef<SourceRange> Quotes);
/// "line 3", "lines 3 and 7", or "the specification" if there is no source.
std::string linesOf(const Architecture &Arch, ArrayRef<SourceRange> Quotes);

/// "a", "a and b", "a, b and c", with nothing left out.
std::string joined(ArrayRef<std::string> Items);

inline std::string runName(unsigned Run) {
  return "run " + std::to_string(Run + 1);
}

} // namespace unrealc::argument

#endif // UNREALC_LIB_EXPLAIN_WORDS_PHRASES_H
