//===- TimeLimit.h - Ending when time runs out ------------------*- C++ -*-===//
// For the programs, whose readers and passes do not look at a clock.

#ifndef UNREALC_SUPPORT_TIMELIMIT_H
#define UNREALC_SUPPORT_TIMELIMIT_H

#include "unrealc/Support/Deadline.h"
#include "unrealc/Support/ExitCode.h"

#include <condition_variable>
#include <functional>
#include <mutex>
#include <optional>
#include <pthread.h>

namespace unrealc {

/// Unless it is lifted, another thread says the last words and ends the program
/// within a second of the time. Work that heeds a Deadline stops before that.
class TimeLimit {
public:
  using Words = std::function<ExitCode()>;

  TimeLimit(double Seconds, Words Say);
  TimeLimit(const TimeLimit &) = delete;
  TimeLimit &operator=(const TimeLimit &) = delete;
  ~TimeLimit() { lift(); }

  double remaining() const { return Time.remaining(); }
  /// Neither of these returns once the last words have begun.
  void sayInstead(Words Newer);
  void lift();

private:
  void watch();

  Deadline Time;
  Words Say;
  std::mutex Mutex;
  std::condition_variable Changed;
  bool IsLifted = false;
  std::optional<pthread_t> Watcher;
};

} // namespace unrealc

#endif
