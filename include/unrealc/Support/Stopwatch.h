//===- Stopwatch.h - Elapsed time -------------------------------*- C++ -*-===//

#ifndef UNREALC_SUPPORT_STOPWATCH_H
#define UNREALC_SUPPORT_STOPWATCH_H

#include <chrono>

namespace unrealc {

class Stopwatch {
public:
  /// Wall-clock time since construction.
  double seconds() const {
    return std::chrono::duration<double>(Clock::now() - Start).count();
  }

private:
  using Clock = std::chrono::steady_clock;
  Clock::time_point Start = Clock::now();
};

} // namespace unrealc

#endif // UNREALC_SUPPORT_STOPWATCH_H
