//===- ShortRuns.h - Short runs of a given protocol -------------*- C++ -*-===//

#ifndef UNREALC_ENGINES_SHORTRUNS_H
#define UNREALC_ENGINES_SHORTRUNS_H

#include "unrealc/IR/Trace.h"
#include "unrealc/Support/Effort.h"

namespace unrealc {

/// A fair run, or a prefix that settles it, on which \p Goal holds. The goal is
/// in negation normal form, over the signals of the closed design.
struct RunRequest {
  unsigned Scenario = 0;
  Formula Goal;
  unsigned MostSteps = 0;
  bool Loops = false;
  /// Spend more time, for fewer faults and high inputs.
  bool Calm = false;
  unsigned LeastSteps = 1;
};
/// A shortest such run. Nothing if there is none, or \p Work stops.
std::optional<Trace> findShortRun(const Architecture &Arch,
                                  const RunRequest &Wanted, Effort &Work);

/// The shortest and calmest run that breaks \p Arch, as far as \p Work lasts.
/// It loops only if no short prefix will do. \p Known is one that breaks it,
/// and no prefix of \p Clear steps does.
Trace shortestBreak(const Architecture &Arch, Trace Known, unsigned Clear,
                    Effort Work);

/// A short fair run that meets the assumptions. If it can, a fault changes what
/// some process hears, and some input is not low.
std::optional<Trace> sampleRun(const Architecture &Arch, Effort Work);

/// By guarantee of its scenario: whether \p Broken violates it.
std::vector<bool> brokenGuarantees(const Architecture &Arch,
                                   const Trace &Broken);

} // namespace unrealc

#endif
