//===- Effort.h - Counting work, and when it must stop ----------*- C++ -*-===//

#ifndef UNREALC_SUPPORT_EFFORT_H
#define UNREALC_SUPPORT_EFFORT_H

#include "unrealc/Support/Deadline.h"

#include "llvm/ADT/Twine.h"

#include <optional>

namespace unrealc {

/// Counts one thread's work in ticks, and keeps the first reason to stop. A
/// tick is about ten nanoseconds, but is the same on any machine.
class Effort {
public:
  static constexpr uint64_t Endless = uint64_t{1} << 62;
  /// Values, operands and clauses that fit in about a gigabyte.
  static constexpr uint64_t Room = 60'000'000;

  enum Cause : uint8_t { OutOfTime, TooLarge, BadInput, InternalError };
  struct Stop {
    Cause Why;
    std::string Detail;
  };

  explicit Effort(const Deadline &Limit, uint64_t Ticks = Endless)
      : Limit(Limit), Allowed(std::min(Ticks, Endless)) {}
  /// A share of at most \p Ticks: what it spends, \p Whole spends too. It stops
  /// when \p Whole does, but not the other way round.
  explicit Effort(Effort &Whole, uint64_t Ticks = Endless)
      : Limit(Whole.Limit), Allowed(std::min(Ticks, Whole.left())),
        Whole(&Whole) {}

  /// Whether the work may go on. It seldom reads the clock.
  bool spend(uint64_t Ticks) {
    constexpr uint64_t BetweenClockReads = 1 << 14;
    Spent = std::min(Spent + std::min(Ticks, Endless), Endless);
    if (Whole && !Whole->spend(Ticks) && !Stopped)
      Stopped = Whole->Stopped;
    if (Spent < NextLook)
      return !Stopped;
    NextLook = std::min(Spent + BetweenClockReads, Allowed);
    return !isOver();
  }
  /// As spend(), for work whose result takes memory, of which there is Room.
  bool hold(uint64_t Units) {
    Held += std::min(Units, Room + 1);
    if (Held > Room)
      stop(TooLarge);
    return spend(std::min(Units, Room));
  }
  void allowMore(uint64_t Ticks) {
    Allowed = std::min(Allowed + Ticks, Endless);
  }

  /// Reads the clock.
  bool isOver() {
    if (!Stopped && left() == 0)
      stop(TooLarge);
    if (!Stopped && Limit.hasPassed())
      stop(OutOfTime);
    return Stopped.has_value();
  }
  void stop(Cause Why, const llvm::Twine &Detail = "") {
    if (!Stopped)
      Stopped = Stop{Why, Detail.str()};
  }

  const std::optional<Stop> &stopped() const { return Stopped; }
  uint64_t spent() const { return Spent; }
  uint64_t left() const { return Allowed - std::min(Allowed, Spent); }

  const Deadline &Limit;

private:
  uint64_t Allowed;
  Effort *Whole = nullptr;
  uint64_t Spent = 0, Held = 0, NextLook = 0;
  std::optional<Stop> Stopped;
};

} // namespace unrealc

#endif // UNREALC_SUPPORT_EFFORT_H
