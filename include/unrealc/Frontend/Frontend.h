//===- Frontend.h - From a file to the architecture IR ----------*- C++ -*-===//

#ifndef UNREALC_FRONTEND_FRONTEND_H
#define UNREALC_FRONTEND_FRONTEND_H

#include "unrealc/IR/Architecture.h"
#include "unrealc/Support/Deadline.h"
#include "unrealc/Support/Diagnostics.h"

namespace unrealc {

struct InputFormat;

struct FrontendOptions {
  /// Of two values for one name, the later counts.
  std::vector<Parameter> Parameters;
  /// If null, the file's extension tells, and failing that it is the first.
  const InputFormat *Format = nullptr;
  /// Files of `implement` statements, for a specification in any format.
  std::vector<std::shared_ptr<const SourceFile>> Behaviours;
  /// If set, ends the comparison of symmetric behaviours.
  const Deadline *Limit = nullptr;
};

struct InputFormat {
  /// For `-x`, and the extension.
  StringRef Name;
  StringRef Description;
  /// Text that each such file holds and others rarely do; only for hints.
  StringRef Telltale;
  /// Fills a new architecture, which means nothing after an error.
  void (*Read)(Diagnostics &, const FrontendOptions &, Architecture &);
};

ArrayRef<InputFormat> inputFormats();
const InputFormat &formatOf(const SourceFile &File,
                            const FrontendOptions &Options);

/// Reads the specification in the file of \p Diags, and verifies the result.
/// Returns nothing if it reported an error.
std::optional<Architecture> readSpecification(Diagnostics &Diags,
                                              const FrontendOptions &Options);

/// How an `implement` statement writes the name \p Stem, which has no
/// subscripts: as it is, or in backticks where that would be misread.
std::string spellInBehaviour(StringRef Stem);

} // namespace unrealc

#endif // UNREALC_FRONTEND_FRONTEND_H
