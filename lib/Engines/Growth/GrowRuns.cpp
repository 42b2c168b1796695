//===- GrowRuns.cpp - A counterexample, run by run ------------------------===//
// Counterexample-guided inductive synthesis (CEGIS) of a table from views to
// outputs. The counterexamples that leave no table are the proof.

#include "Adversary.h"
#include "Finite.h"

namespace unrealc::search {
namespace {

class GrowRuns : public Engine {
public:
  GrowRuns(const PrefixViolations &Target, Bandwidth Messages,
           const Deadline &Limit)
      : Engine(Limit), Depth(Target.depth()),
        IsExact(Messages == Bandwidth::Declared || !Target.Links.HasBitLinks),
        System(Target, Messages, Work), Environment(Target, Messages, Work) {}

  Reply step() override { return HasSurvivor ? attack() : defend(); }

private:
  Reply defend() {
    SatResult Survives = System.solve();
    HasSurvivor = Survives == SatResult::Sat;
    if (Survives != SatResult::Unsat)
      return Working();
    return FiniteRuns{{Depth, System.traces().runs()}};
  }

  Reply attack() {
    SatResult Defeats = Environment.attack(System.table());
    if (Defeats == SatResult::Unsat)
      return IsExact ? Reply(Cleared{&System.table()}) : Exhausted();
    if (Defeats == SatResult::Sat) {
      System.add(Environment.bestRun(System.table(), System.traces()));
      HasSurvivor = false;
    }
    return Working();
  }

  unsigned Depth;
  bool IsExact;
  Survival System;
  Adversary Environment;
  bool HasSurvivor = true;
};

} // namespace

std::unique_ptr<Engine> growRuns(const PrefixViolations &Target,
                                 Bandwidth Messages, const Deadline &Limit) {
  // The two are then the same, and this one is quicker.
  if (Target.Links.HasMessages && !Target.Links.HasBitLinks)
    Messages = Bandwidth::Unlimited;
  return std::make_unique<GrowRuns>(Target, Messages, Limit);
}

static Attempt growth(const Question &Asked, StringRef Name,
                      Bandwidth Messages) {
  // It encodes all scenarios in its first step, and pays for that in advance.
  return {[Name] { return Name.str(); }, 1,
          60.0 * Asked.Prefix->size() + Asked.setUpTicks(),
          [=](const Deadline &Limit) {
            return growRuns(*Asked.Prefix, Messages, Limit);
          }};
}

Attempts planGrowth(const Question &Asked) {
  return {growth(Asked, "declared messages", Bandwidth::Declared)};
}

Attempts planUnlimitedGrowth(const Question &Asked) {
  if (!Asked.Links.HasBitLinks)
    return {};
  return {growth(Asked, "unlimited messages", Bandwidth::Unlimited)};
}

} // namespace unrealc::search
