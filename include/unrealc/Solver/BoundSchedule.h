//===- BoundSchedule.h - Which bounds to try next ---------------*- C++ -*-===//
// A false query can be far harder than a larger true one, so no query may keep
// the solver for long while others wait. Each gets a slice of time. One that
// overruns it comes back with a longer slice, and such retries get half of the
// time in all.

#ifndef UNREALC_SOLVER_BOUNDSCHEDULE_H
#define UNREALC_SOLVER_BOUNDSCHEDULE_H

#include <cstdint>
#include <deque>
#include <optional>

namespace unrealc {

struct Bounds {
  unsigned Depth = 1;
  unsigned Paths = 1;
  bool Interleave = false;

  /// Whether a query that is true within \p Other is true within these.
  bool covers(const Bounds &Other) const {
    return Depth >= Other.Depth && Paths >= Other.Paths &&
           Interleave >= Other.Interleave;
  }
};

class BoundSchedule {
public:
  struct Attempt {
    Bounds Within;
    double Seconds = 0;
    bool IsRetry = false;
  };

  /// Goes through all bounds from \p Least to \p Most, the small ones first.
  BoundSchedule(Bounds Least, Bounds Most, double FirstSlice)
      : Least(Least), Most(Most), FirstSlice(FirstSlice) {}

  /// Nothing once all bounds are done with. The last attempt has no time limit.
  std::optional<Attempt> next();

  /// Records that \p Done took \p Seconds, and whether it needs more.
  void finish(const Attempt &Done, double Seconds, bool Retry);

  /// Drops \p TooLarge and all that covers it.
  void exclude(const Bounds &TooLarge) { Excluded.push_back(TooLarge); }

private:
  void refill();
  bool isAllowed(const Bounds &Candidate) const;

  Bounds Least, Most;
  double FirstSlice;
  /// How many steps of growth the next bounds are from Least.
  unsigned Level = 0;
  std::deque<Attempt> Fresh, Retries;
  std::deque<Bounds> Excluded;
  double FreshSeconds = 0, RetrySeconds = 0;
};

} // namespace unrealc

#endif // UNREALC_SOLVER_BOUNDSCHEDULE_H
