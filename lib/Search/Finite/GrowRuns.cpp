//===- GrowRuns.cpp - A counterexample, run by run ------------------------===//

#include "Adversary.h"
#include "FiniteStrategies.h"

namespace unrealc::search {
namespace {

class GrowRuns : public Strategy {
public:
  GrowRuns(const PrefixViolations &Target, Bandwidth Messages,
           const Deadline &Limit)
      : Strategy(Limit), Links(Target.Links),
        IsExact(Messages == Bandwidth::Declared || !Target.Links.HasBitLinks),
        System(Target, Messages, Work), Environment(Target, Messages, Work) {
    Found.Depth = Target.depth();
  }

  Outcome step() override { return HasSurvivor ? attack() : defend(); }

  std::shared_ptr<const KeptTable> survivor() const override {
    const Table &Last = System.table();
    auto Kept = std::make_shared<KeptTable>(Links.Arch);
    for (unsigned Index = 0; Index < Last.Views.size(); ++Index) {
      Kept->Views.intern(Last.Views[Index].Process, Last.Views[Index].Parent,
                         Last.Views[Index].Heard);
      Kept->IsListed.push_back(!Links.HasMessages ||
                               Last.Witness[Index] != NoIndex);
    }
    Kept->Outputs = Last.Outputs;
    return Kept;
  }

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

  const Wiring &Links;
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
