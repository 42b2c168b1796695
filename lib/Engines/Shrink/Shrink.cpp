//===- Shrink.cpp - Making a counterexample readable ----------------------===//

#include "unrealc/Engines/Shrink.h"

#include "Trial.h"

namespace unrealc {

using namespace search;

std::vector<Run> search::shrinkRuns(const PrefixViolations &Target,
                                    const std::vector<Run> &Runs,
                                    uint64_t Ticks, const Deadline &Limit) {
  Effort Dropping(Limit, Ticks / 2);
  Trial Fewer(Target, Runs, Dropping);
  Fewer.Messages = Bandwidth::Unlimited;
  if (!Fewer.adopt(Runs))
    Fewer.Messages = Bandwidth::Declared;
  dropRuns(Fewer);

  Effort Calming(Limit, Ticks / 4 + Dropping.left());
  Trial Calmer(Target, Fewer.runs(), Calming);
  Calmer.Messages = Fewer.Messages;
  calmRuns(Calmer);
  chainRuns(Calmer);
  return Calmer.runs();
}

FiniteRuns shrink(const Architecture &Arch, const FiniteRuns &Found,
                  uint64_t Ticks, const Deadline &Limit) {
  Wiring Links(Arch);
  Context Ctx;
  PrefixViolations Target(Links, negateScenarios(Arch, Ctx), Found.Depth);
  return {{Found.Depth, shrinkRuns(Target, Found.Runs, Ticks, Limit)}};
}

} // namespace unrealc
