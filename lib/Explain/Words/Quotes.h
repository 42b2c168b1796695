//===- Quotes.h - The lines of a conflict, cut to fit -----------*- C++ -*-===//

#ifndef UNREALC_LIB_EXPLAIN_WORDS_QUOTES_H
#define UNREALC_LIB_EXPLAIN_WORDS_QUOTES_H

#include "unrealc/Explain/Explanation.h"

namespace unrealc {

/// By the line on which they start: what the members of \p Needed cover.
/// \p Arch has its source.
std::map<unsigned, SourceRange> coveredLines(const Architecture &Arch,
                                             const Conflict &Needed);

/// \p Text without line breaks, and without the comments before them.
std::string onOneLine(StringRef Text);
bool isWellBracketed(StringRef Text);

/// \p Covered with what stands around it, as one line. It takes \p Room
/// characters if that leaves it well bracketed, and otherwise up to \p
/// MostRoom.
std::string quote(const SourceFile &File, SourceRange Covered, size_t Room,
                  size_t MostRoom);

} // namespace unrealc

#endif // UNREALC_LIB_EXPLAIN_WORDS_QUOTES_H
