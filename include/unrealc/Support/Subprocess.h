//===- Subprocess.h - Run a program under limits ----------------*- C++ -*-===//

#ifndef UNREALC_SUPPORT_SUBPROCESS_H
#define UNREALC_SUPPORT_SUBPROCESS_H

#include "unrealc/Support/OutputFile.h"

#include <string>
#include <vector>

namespace unrealc {

struct ProcessLimits {
  /// Wall-clock time.
  double Seconds = 60;
  /// Address space.
  unsigned Megabytes = 4096;
};

struct ProcessResult {
  enum class Ending {
    Exited,
    Signalled, ///< By a signal that was not ours.
    OutOfTime,
    TooMuchOutput,
  };

  Ending How = Ending::Exited;
  /// The exit code or the signal.
  int Code = 0;
  std::string Output;
  std::string Errors;
};

/// Runs the file Command[0], with no shell, in a process group of its own that
/// is gone on return. Its standard input is a nameless file that \p Input
/// fills; a program that wants a file name can be given /dev/stdin. Its
/// environment is ours, overridden by each `NAME=value` of \p Settings.
///
/// Fails only if the program could not be started.
Expected<ProcessResult> runProcess(std::vector<std::string> Command,
                                   Writer Input, const ProcessLimits &Limits,
                                   std::vector<std::string> Settings = {});

} // namespace unrealc

#endif // UNREALC_SUPPORT_SUBPROCESS_H
