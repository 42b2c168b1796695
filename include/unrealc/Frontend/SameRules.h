//===- SameRules.h - Whether symmetric processes agree ----------*- C++ -*-===//

#ifndef UNREALC_FRONTEND_SAMERULES_H
#define UNREALC_FRONTEND_SAMERULES_H

#include "unrealc/IR/Architecture.h"
#include "unrealc/Support/Deadline.h"
#include <array>

namespace unrealc {

/// How two symmetric processes differ.
struct Asymmetry {
  /// The later one, and the first of its kind.
  std::array<unsigned, 2> Processes;
  /// The word of each that differs; none if their numbers do.
  SmallVector<SignalId, 2> Words;
  bool IsOfStart = false;
  std::string Message;
  /// They may be the same after all.
  bool IsUndecided = false;
};

/// Where the rules of symmetric processes are equivalent, gives all those of
/// the first, renamed, which is what the verifier asks for. Otherwise tells the
/// first difference in types, start values or rules. Each rule of \p Arch names
/// only the ports of its process.
std::optional<Asymmetry> unifySymmetricRules(Architecture &Arch,
                                             const Deadline &Limit);

} // namespace unrealc

#endif
