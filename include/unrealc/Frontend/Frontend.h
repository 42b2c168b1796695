//===- Frontend.h - From a file to the architecture IR ----------*- C++ -*-===//

#ifndef UNREALC_FRONTEND_FRONTEND_H
#define UNREALC_FRONTEND_FRONTEND_H

#include "unrealc/IR/Architecture.h"
#include "unrealc/Support/Diagnostics.h"

namespace unrealc {

/// A `-D name=value` of the command line.
struct Parameter {
  std::string Name;
  int64_t Value = 0;
};

struct FrontendOptions {
  /// Of two values for one name, the later counts.
  std::vector<Parameter> Parameters;
};

/// Reads the specification in the file of \p Diags. Returns nothing if it
/// reported an error.
std::optional<Architecture> readSpecification(Diagnostics &Diags,
                                              const FrontendOptions &Options);

} // namespace unrealc

#endif // UNREALC_FRONTEND_FRONTEND_H
