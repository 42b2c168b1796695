//===- OutOfMemory.h - Ending when memory runs out --------------*- C++ -*-===//
//
// LLVM's containers are left broken by a failed allocation, and crash when they
// are destroyed. So the programs do not unwind: they say their last words and
// end.

#ifndef UNREALC_SUPPORT_OUTOFMEMORY_H
#define UNREALC_SUPPORT_OUTOFMEMORY_H

#include "unrealc/Support/ExitCode.h"

#include <functional>

namespace unrealc {

/// While it lives, and no newer one does, a failed allocation calls \p Say with
/// a little memory to spare, and ends the program with the code that it
/// returns. Other threads keep running meanwhile.
class LastWords {
public:
  explicit LastWords(std::function<ExitCode()> Say);
  LastWords(const LastWords &) = delete;
  LastWords &operator=(const LastWords &) = delete;
  ~LastWords();

  /// For main(). Without it, a failed allocation throws as usual.
  static void installHandlers();

  /// Ends the program with the code of \p Say, unless another thread is ending
  /// it already.
  [[noreturn]] static void endWith(const std::function<ExitCode()> &Say);

private:
  [[noreturn]] static void end();

  std::function<ExitCode()> Say;
  LastWords *Older;
};

/// Makes allocations fail past \p Megabytes of data, or a lower limit that is
/// set already. Does nothing under AddressSanitizer, which maps terabytes.
void limitMemory(unsigned Megabytes);

/// Undoes limitMemory(), for another program. Safe between fork and exec.
void restoreMemoryLimit();

/// Whether the system refuses memory at some point, rather than kill.
bool isMemoryLimited();

} // namespace unrealc

#endif // UNREALC_SUPPORT_OUTOFMEMORY_H
