//===- GrowRuns.cpp - A counterexample, run by run ------------------------===//

#include "Adversary.h"
#include "FiniteStrategies.h"

namespace unrealc::search {
namespace {

class GrowRuns : public Strategy {
public:
  GrowRuns(const PrefixViolations &Target, Bandwidth Messages,
           const Deadline &Limit)
      : Strategy(Limit),
        IsExact(Messages == Bandwidth::Declared || !Target.Links.HasBitLinks),
        System(Target, Messages, Work), Environment(Target, Messages, Work) {
    Found.Depth = Target.depth();
  }

  Outcome step() override { return HasSurvivor ? attack() : defend(); }

private:
  Outcome defend() {
    SatResult Survives = System.solve();
    HasSurvivor = Survives == SatResult::Sat;
    if (Survives != SatResult::Unsat)
      return Outcome::Going;
    Found.Runs = System.traces().runs();
    return Outcome::Refuted;
  }

  Outcome attack() {
    SatResult Defeats = Environment.attack(System.table());
    if (Defeats == SatResult::Unsat)
      return IsExact ? Outcome::Cleared : Outcome::Exhausted;
    if (Defeats == SatResult::Sat) {
      System.add(Environment.bestRun(System.table(), System.traces()));
      HasSurvivor = false;
    }
    return Outcome::Going;
  }

  bool IsExact;
  Survival System;
  Adversary Environment;
  bool HasSurvivor = true;
};

} // namespace

std::unique_ptr<Strategy> growRuns(const PrefixViolations &Target,
                                   Bandwidth Messages, const Deadline &Limit) {
  // The two are then the same, and this one is quicker.
  if (Target.Links.HasMessages && !Target.Links.HasBitLinks)
    Messages = Bandwidth::Unlimited;
  return std::make_unique<GrowRuns>(Target, Messages, Limit);
}

} // namespace unrealc::search
