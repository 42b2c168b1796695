//===- Strategy.h - One way to look for a counterexample --------*- C++ -*-===//

#ifndef UNREALC_SEARCH_STRATEGY_H
#define UNREALC_SEARCH_STRATEGY_H

#include "unrealc/IR/Counterexample.h"
#include "unrealc/Search/SatProblem.h"
#include "unrealc/Search/Views.h"

namespace unrealc::search {

/// Works in short steps, so that several strategies can share a thread.
class Strategy {
public:
  enum class Outcome : uint8_t {
    Going,
    /// found() is a counterexample.
    Refuted,
    /// There is no counterexample of this depth.
    Cleared,
    /// It has a protocol.
    Realized,

    /// There is none of the kind that this strategy looks for.
    Exhausted,
  };

  explicit Strategy(const Deadline &Limit) : Work(Limit) {}
  virtual ~Strategy() = default;

  virtual Outcome step() = 0;
  const Counterexample &found() const { return Found; }
  /// After Cleared: a system that survives; null for the one that stays low.
  virtual std::shared_ptr<const KeptTable> survivor() const { return nullptr; }
  uint64_t ticks() const { return Work.spent(); }

protected:
  /// A step of \p Inner, at this one's cost. It goes on, refutes or is
  /// exhausted.
  Outcome stepOf(Strategy &Inner) {
    uint64_t Before = Inner.ticks();
    Outcome Result = Inner.step();
    Work.spend(Inner.ticks() - Before);
    return Result == Outcome::Going || Result == Outcome::Refuted
               ? Result
               : Outcome::Exhausted;
  }

  Effort Work;
  Counterexample Found;
};

} // namespace unrealc::search

#endif // UNREALC_SEARCH_STRATEGY_H
