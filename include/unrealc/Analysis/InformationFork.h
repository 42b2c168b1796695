//===- InformationFork.h - Incomparably informed processes ------*- C++ -*-===//

#ifndef UNREALC_ANALYSIS_INFORMATIONFORK_H
#define UNREALC_ANALYSIS_INFORMATIONFORK_H

#include "unrealc/IR/Architecture.h"

namespace unrealc {

/// One line that names the first information fork of \p Arch, which is not
/// partitioned, or says that no scenario has one.
std::string describeInformationFork(const Architecture &Arch);

} // namespace unrealc

#endif // UNREALC_ANALYSIS_INFORMATIONFORK_H
