//===- Effort.h - When a check ends early -----------------------*- C++ -*-===//

#ifndef UNREALC_LIB_CHECK_EFFORT_H
#define UNREALC_LIB_CHECK_EFFORT_H

#include "unrealc/Check/Checker.h"

namespace unrealc::checker {

/// Counts work, and keeps the first reason to stop. What is computed after a
/// stop means nothing.
class Effort {
public:
  /// Values, operands and clauses: this keeps a check within about a gigabyte.
  static constexpr uint64_t Most = 60'000'000;

  static constexpr uint64_t Endless = uint64_t{1} << 62;

  explicit Effort(const Deadline *Limit, uint64_t Allowed = Most)
      : Limit(Limit), Allowed(std::min(Allowed, Endless)) {}

  /// As spend(), for work whose result takes memory: whatever work is allowed,
  /// there is room for only so much of this.
  bool hold(uint64_t Units) {
    Held += std::min(Units, Most + 1);
    if (Held > Most)
      stopTooLarge();
    return spend(std::min(Units, Most));
  }

  /// Whether the work may go on.
  bool spend(uint64_t Units) {
    constexpr uint64_t BetweenClockReads = 1 << 14;
    Spent += std::min(Units, Endless);
    if (Spent > Allowed)
      stopTooLarge();
    if (Spent >= NextClockRead) {
      NextClockRead = Spent + BetweenClockReads;
      return isInTime();
    }
    return !Stopped;
  }

  bool isInTime() {
    if (Limit && Limit->hasPassed())
      stop(Validity::Undecided, "time ran out before the check ended");
    return !Stopped;
  }

  void stop(Validity Outcome, const Twine &Reason) {
    if (!Stopped)
      Stopped = CheckResult{Outcome, Reason.str()};
  }
  void stopTooLarge() {
    stop(Validity::Undecided, "the runs are too large to check");
  }
  uint64_t spent() const { return Spent; }
  const std::optional<CheckResult> &stopped() const { return Stopped; }

private:
  const Deadline *Limit;
  uint64_t Allowed;
  uint64_t Spent = 0, Held = 0;
  uint64_t NextClockRead = 0;
  std::optional<CheckResult> Stopped;
};

} // namespace unrealc::checker

#endif // UNREALC_LIB_CHECK_EFFORT_H
