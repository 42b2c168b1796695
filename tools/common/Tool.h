//===- Tool.h - What every main() needs -------------------------*- C++ -*-===//

#ifndef UNREALC_TOOLS_COMMON_TOOL_H
#define UNREALC_TOOLS_COMMON_TOOL_H

#include "unrealc/Frontend/Frontend.h"
#include "unrealc/Support/ExitCode.h"

namespace unrealc {

/// Runs \p Main, and turns each way in which it can fail into a message from
/// \p Name and an exit code. Main declares its options itself, so that they may
/// reuse the names of LLVM's own, which are removed.
int runTool(const char *Name, function_ref<Expected<ExitCode>()> Main);

/// Reads the values of `-D`.
Error readParameters(ArrayRef<std::string> Defines, FrontendOptions &Options);

} // namespace unrealc

#endif // UNREALC_TOOLS_COMMON_TOOL_H
