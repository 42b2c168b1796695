//===- Fuzz.h - What the fuzz targets share ---------------------*- C++ -*-===//

#ifndef UNREALC_TOOLS_FUZZ_FUZZ_H
#define UNREALC_TOOLS_FUZZ_FUZZ_H

#include "unrealc/IR/Module.h"

namespace unrealc::fuzz {

/// Tries one input, and aborts on a fault. Each target defines it.
void tryInput(std::shared_ptr<const SourceFile> File);

/// \p Text, which is UTF-8, as the file \p Name.
std::shared_ptr<const SourceFile> fileOf(StringRef Name, StringRef Text);

/// The .cle file \p Text. Most mutations leave it alone, and reading is slow.
const std::optional<Architecture> &readCached(StringRef Text);

/// Aborts unless \p M, printed, parses back and then prints the same.
void requireRoundTrip(const Module &M);

} // namespace unrealc::fuzz

#endif // UNREALC_TOOLS_FUZZ_FUZZ_H
