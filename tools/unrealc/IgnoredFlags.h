//===- IgnoredFlags.h - Options that would do nothing -----------*- C++ -*-===//

#ifndef UNREALC_TOOLS_UNREALC_IGNOREDFLAGS_H
#define UNREALC_TOOLS_UNREALC_IGNOREDFLAGS_H

#include "unrealc/Driver/Driver.h"

namespace unrealc {

/// Warns of each option that was given, but that the back end or format of \p
/// Work has no use for.
void warnOfIgnoredFlags(const CompileJob &Work);

} // namespace unrealc

#endif
