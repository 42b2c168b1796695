//===- Log.h - Progress messages --------------------------------*- C++ -*-===//

#ifndef UNREALC_SUPPORT_LOG_H
#define UNREALC_SUPPORT_LOG_H

#include "unrealc/Support/LLVM.h"

namespace unrealc {

/// Turns the log on. It goes to standard error.
void enableLog();

/// Logs one line, with the time since the log was turned on.
void logProgress(const Twine &Message);

} // namespace unrealc

#endif // UNREALC_SUPPORT_LOG_H
