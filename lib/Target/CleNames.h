//===- CleNames.h - Signal names that .cle accepts --------------*- C++ -*-===//

#ifndef UNREALC_LIB_TARGET_CLENAMES_H
#define UNREALC_LIB_TARGET_CLENAMES_H

#include "unrealc/IR/Architecture.h"

namespace unrealc {

/// By signal: a distinct name in the syntax of .cle. A name that is valid
/// stays; `copy[1]->voter` becomes `copy_1_to_voter`.
std::vector<std::string> cleNames(ArrayRef<Signal> Signals);

} // namespace unrealc

#endif // UNREALC_LIB_TARGET_CLENAMES_H
