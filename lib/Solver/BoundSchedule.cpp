//===- BoundSchedule.cpp - Which bounds to try next -----------------------===//

#include "unrealc/Solver/BoundSchedule.h"

#include "llvm/ADT/STLExtras.h"

#include <limits>

using namespace unrealc;

constexpr double SliceGrowth = 4;

bool BoundSchedule::isAllowed(const Bounds &Candidate) const {
  return Most.covers(Candidate) && Candidate.covers(Least) &&
         llvm::none_of(Excluded, [&](const Bounds &TooLarge) {
           return Candidate.covers(TooLarge);
         });
}

/// One more step, one more path and interleaving each count as one level.
void BoundSchedule::refill() {
  if (!Fresh.empty())
    return;
  for (bool Interleave : {false, true}) {
    unsigned Switched = Interleave != Least.Interleave;
    for (unsigned Steps = 0; Steps + Switched <= Level; ++Steps) {
      Bounds Candidate{Least.Depth + Steps,
                       Least.Paths + Level - Switched - Steps, Interleave};
      if (isAllowed(Candidate))
        Fresh.push_back({Candidate, FirstSlice});
    }
  }
  ++Level;
}

std::optional<BoundSchedule::Attempt> BoundSchedule::next() {
  refill();
  // A retry waits until its whole slice is its share.
  bool RetryIsDue = !Retries.empty() &&
                    RetrySeconds + Retries.front().Seconds <= FreshSeconds;
  std::deque<Attempt> &Queue = RetryIsDue || Fresh.empty() ? Retries : Fresh;
  if (Queue.empty())
    return std::nullopt;
  Attempt Next = Queue.front();
  Queue.pop_front();
  refill();
  if (Fresh.empty() && Retries.empty())
    Next.Seconds = std::numeric_limits<double>::infinity();
  return Next;
}

void BoundSchedule::finish(const Attempt &Done, double Seconds, bool Retry) {
  (Done.IsRetry ? RetrySeconds : FreshSeconds) += Seconds;
  if (Retry)
    Retries.push_back({Done.Within, Done.Seconds * SliceGrowth, true});
}
