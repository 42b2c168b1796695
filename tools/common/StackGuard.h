//===- StackGuard.h - A message for a stack overflow ------------*- C++ -*-===//

#ifndef UNREALC_TOOLS_COMMON_STACKGUARD_H
#define UNREALC_TOOLS_COMMON_STACKGUARD_H

#include <string>

namespace unrealc {

/// For main(): if its stack overflows, runs the cleanups, prints an error in
/// the name of \p Program and exits with a failure. Other crashes stay crashes.
void guardStack(const std::string &Program);

} // namespace unrealc

#endif // UNREALC_TOOLS_COMMON_STACKGUARD_H
