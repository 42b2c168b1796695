//===- Durations.h - The checker's reading of durations ---------*- C++ -*-===//

#ifndef UNREALC_LIB_CHECK_DURATIONS_H
#define UNREALC_LIB_CHECK_DURATIONS_H

#include "unrealc/IR/Architecture.h"

namespace unrealc::checker {

/// The level of `faulty` at one step, and what a duration may know of its past.
struct FaultHistory {
  bool High, WasHigh, HadRisen;
  /// It was high at each of the last Fault::Bound steps.
  bool IsSpent;
};

/// Every prefix that it allows must extend to a fair run.
struct DurationRule {
  /// What a fair run has: nothing more, `G F !faulty`, or `F G !faulty`.
  enum Fairness : uint8_t { Any, Recovers, Ends };
  bool (*Allows)(FaultHistory);
  Fairness Fair = Any;
};

inline DurationRule ruleOf(const Fault &F) {
  auto Always = [](FaultHistory) { return true; };
  switch (F.Lasts->What) {
  case Duration::PerStep:
    return {Always};
  case Duration::Permanent:
    return {[](FaultHistory H) { return H.High || !H.WasHigh; }};
  case Duration::Intermittent:
    return {Always, DurationRule::Recovers};
  case Duration::Temporary:
    return {Always, DurationRule::Ends};
  case Duration::Bounded:
    return {[](FaultHistory H) { return !H.High || !H.IsSpent; }};
  case Duration::Transient:
    return {[](FaultHistory H) {
      return !H.High || (!H.IsSpent && (H.WasHigh || !H.HadRisen));
    }};
  }
  llvm_unreachable("unknown duration");
}

} // namespace unrealc::checker

#endif // UNREALC_LIB_CHECK_DURATIONS_H
