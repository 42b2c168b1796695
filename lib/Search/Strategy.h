//===- Strategy.h - One way to look for a counterexample --------*- C++ -*-===//

#ifndef UNREALC_LIB_SEARCH_STRATEGY_H
#define UNREALC_LIB_SEARCH_STRATEGY_H

#include "Survival.h"

namespace unrealc::engine {

/// Works in short steps, so that several strategies can share a thread.
class Strategy {
public:
  enum class Outcome : uint8_t {
    Going,
    /// found() is a counterexample.
    Refuted,
    /// There is no counterexample of this depth.
    Cleared,
    /// There is none of the kind that this strategy looks for.
    Exhausted,
  };

  explicit Strategy(const Deadline &Limit) : Work(Limit) {}
  virtual ~Strategy() = default;

  virtual Outcome step() = 0;
  const Counterexample &found() const { return Found; }
  uint64_t ticks() const { return Work.Ticks; }

protected:
  Effort Work;
  Counterexample Found;
};

/// Adds, one by one, runs that defeat the system which survives those before.
/// With one-bit messages this is complete.
std::unique_ptr<Strategy> growRuns(const Goal &Target, Bandwidth Messages,
                                   const Deadline &Limit);

/// Looks for \p Count runs at once, which may copy each other.
std::unique_ptr<Strategy> spliceRuns(const Goal &Target, unsigned Count,
                                     const Deadline &Limit);

} // namespace unrealc::engine

#endif // UNREALC_LIB_SEARCH_STRATEGY_H
