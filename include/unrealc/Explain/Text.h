//===- Text.h - An explanation for the terminal -----------------*- C++ -*-===//

#ifndef UNREALC_EXPLAIN_TEXT_H
#define UNREALC_EXPLAIN_TEXT_H

#include "unrealc/Explain/Explanation.h"
#include "unrealc/IR/Trace.h"

namespace unrealc {

/// Prints the failure kind, the conflict, the runs and the argument, in lines
/// of 80 columns. Users' text is made printable.
void printExplanation(const Architecture &Arch, const Proof &Claim,
                      const Explanation &Why, raw_ostream &OS);

/// In lines of 80 columns.
void printParagraph(StringRef Text, raw_ostream &OS);

/// Prints \p Run step by step, and then the guarantee \p Broken unless that is
/// null.
void printTrace(const Architecture &Arch, const Trace &Run,
                const Requirement *Broken, raw_ostream &OS);

} // namespace unrealc

#endif // UNREALC_EXPLAIN_TEXT_H
