//===- Deadline.h - When long work must stop --------------------*- C++ -*-===//

#ifndef UNREALC_SUPPORT_DEADLINE_H
#define UNREALC_SUPPORT_DEADLINE_H

#include <algorithm>
#include <atomic>
#include <chrono>

namespace unrealc {

/// Passes at a point in time, or earlier when stop() is called on it or on the
/// deadline that it lies within.
class Deadline {
public:
  using Clock = std::chrono::steady_clock;

  /// Never passes by itself.
  Deadline() = default;
  explicit Deadline(double Seconds, const Deadline *Within = nullptr)
      : Seconds(Seconds), Within(Within) {}

  /// Safe in a signal handler.
  void stop() { Stopped = true; }
  bool wasStopped() const {
    return Stopped || (Within && Within->wasStopped());
  }
  bool hasPassed() const {
    return Stopped || elapsed() >= Seconds || (Within && Within->hasPassed());
  }
  double elapsed() const {
    return std::chrono::duration<double>(Clock::now() - Start).count();
  }

  double remaining() const {
    return std::min(Seconds - elapsed(), Within ? Within->remaining() : Never);
  }

  static constexpr double Never = 1e18;

private:
  Clock::time_point Start = Clock::now();
  double Seconds = Never;
  const Deadline *Within = nullptr;
  std::atomic<bool> Stopped{false};
};

} // namespace unrealc

#endif // UNREALC_SUPPORT_DEADLINE_H
