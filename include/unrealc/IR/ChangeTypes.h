//===- ChangeTypes.h - Giving words other types -----------------*- C++ -*-===//

#ifndef UNREALC_IR_CHANGETYPES_H
#define UNREALC_IR_CHANGETYPES_H

#include "unrealc/IR/Architecture.h"

namespace unrealc {

/// Gives each word of \p Arch the type that \p Types has for its first bit, and
/// renumbers the signals. No formula or rule names or gives a word that
/// changes. Returns, by old first bit of a word, its new one.
std::vector<SignalId> changeTypes(Architecture &Arch, ArrayRef<unsigned> Types);

} // namespace unrealc

#endif
