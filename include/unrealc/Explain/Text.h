//===- Text.h - An explanation for the terminal -----------------*- C++ -*-===//

#ifndef UNREALC_EXPLAIN_TEXT_H
#define UNREALC_EXPLAIN_TEXT_H

#include "unrealc/Explain/Explanation.h"
#include "unrealc/IR/Trace.h"
#include "unrealc/Portfolio/Finding.h"

namespace unrealc {

/// Prints the failure kind, the conflict, the runs and the argument, in lines
/// of 80 columns. Users' text is made printable.
void printExplanation(const Architecture &Arch, const Proof &Claim,
                      const Explanation &Why, raw_ostream &OS);

/// In lines of 80 columns.
void printParagraph(StringRef Text, raw_ostream &OS);

/// A line for each, unless the verdict says it all.
void printGuarantees(const Architecture &Arch,
                     ArrayRef<GuaranteeResult> Results, raw_ostream &OS);

/// Prints \p Run step by step. Unless \p Broken is null, it keeps to what bears
/// on that guarantee, and then shows where it breaks.
void printTrace(const Architecture &Arch, const Trace &Run,
                const Requirement *Broken, raw_ostream &OS);

} // namespace unrealc

#endif // UNREALC_EXPLAIN_TEXT_H
