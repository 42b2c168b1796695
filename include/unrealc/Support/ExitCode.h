//===- ExitCode.h - How our programs end ------------------------*- C++ -*-===//

#ifndef UNREALC_SUPPORT_EXITCODE_H
#define UNREALC_SUPPORT_EXITCODE_H

namespace unrealc {

enum class ExitCode {
  Success = 0, ///< A verdict or an output was produced, or a proof is valid.
  Failure = 1, ///< An error was reported.
  /// The verdict is not that of `-expect`, or a proof is not valid.
  Unexpected = 2,
};

} // namespace unrealc

#endif // UNREALC_SUPPORT_EXITCODE_H
