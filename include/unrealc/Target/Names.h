//===- Names.h - Identifiers for solvers' formats ---------------*- C++ -*-===//

#ifndef UNREALC_TARGET_NAMES_H
#define UNREALC_TARGET_NAMES_H

#include "unrealc/Support/LLVM.h"

#include "llvm/ADT/StringMap.h"

#include <string>

namespace unrealc {

/// Turns users' names into identifiers that GOAL, MONA and SMT-LIB all take.
///
/// Each matches `v_[A-Za-z0-9_]*`. No keyword or operator of those formats
/// starts with `v_`, so a writer's own names are safe as long as they do not.
class Mangler {
public:
  /// An identifier that resembles \p Name, which may hold any bytes: `a[1]@2`
  /// gives `v_a_1_2`. No two calls give the same one, even for equal names.
  std::string fresh(StringRef Name);

private:
  llvm::StringMap<unsigned> Uses;
};

} // namespace unrealc

#endif // UNREALC_TARGET_NAMES_H
