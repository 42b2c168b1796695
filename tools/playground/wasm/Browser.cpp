//===- Browser.cpp - Without processes and signals ------------------------===//

#include "StackGuard.h"

#include "unrealc/Support/Subprocess.h"

#include <sys/stat.h>

/// Emscripten's mask would let nobody read the files that we write.
[[gnu::constructor]] static void setFileMask() { umask(022); }

unrealc::Expected<unrealc::ProcessResult>
unrealc::runProcess(std::vector<std::string> Command, Writer,
                    const ProcessLimits &, std::vector<std::string>) {
  return makeError("cannot run '" + Command.front() + "' in a browser");
}

/// The engine itself ends a run that is out of stack, with an exception.
void unrealc::guardStack(const std::string &) {}
