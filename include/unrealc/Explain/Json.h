//===- Json.h - Explanations for programs -----------------------*- C++ -*-===//

#ifndef UNREALC_EXPLAIN_JSON_H
#define UNREALC_EXPLAIN_JSON_H

#include "unrealc/Explain/Explanation.h"

#include "unrealc/IR/Trace.h"
#include "unrealc/Portfolio/Finding.h"
#include "llvm/Support/JSON.h"

namespace unrealc {

/// Adds `kind`, `conflict`, `descriptions`, `rule`, `argument` and `notes` to
/// the object that is open in \p Out. Runs count from 1, as in the text.
void writeExplanation(const Architecture &Arch, const Explanation &Why,
                      llvm::json::OStream &Out);

/// Adds \p Run as `trace`. \p Broken, the guarantee that it breaks, may be
/// null.
void writeTrace(const Architecture &Arch, const Trace &Run,
                const Requirement *Broken, llvm::json::OStream &Out);

void writeGuarantees(const Architecture &Arch,
                     ArrayRef<GuaranteeResult> Results,
                     llvm::json::OStream &Out);

/// Writes \p Text, whatever its bytes, as a string of printable ASCII with no
/// markup, so that it is safe in a terminal and in a script element.
void writeInertString(StringRef Text, llvm::json::OStream &Out);
/// Adds an array of such strings.
void writeStrings(StringRef Key, ArrayRef<std::string> Texts,
                  llvm::json::OStream &Out);

} // namespace unrealc

#endif // UNREALC_EXPLAIN_JSON_H
