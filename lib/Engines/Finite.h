//===- Finite.h - The engines for finite runs, as parts of others -*- C++
//-*-===//

#ifndef UNREALC_LIB_ENGINES_FINITE_H
#define UNREALC_LIB_ENGINES_FINITE_H

#include "Encoding/Survival.h"
#include "unrealc/Engines/Engines.h"

namespace unrealc::search {

/// Adds, one by one, runs that defeat the system which survives those before.
/// With declared messages this is complete.
std::unique_ptr<Engine> growRuns(const PrefixViolations &Target,
                                 Bandwidth Messages, const Deadline &Limit);

/// Looks for \p Count runs at once, which may copy each other.
std::unique_ptr<Engine> spliceRuns(const PrefixViolations &Target,
                                   unsigned Count, const Deadline &Limit);

/// Resumes \p Inner, one of those, at the cost of \p Work, and lets go of it
/// once it has ended. Gives its runs if it has found some.
inline std::optional<Counterexample>
resumeForRuns(std::unique_ptr<Engine> &Inner, Effort &Work,
              uint64_t Ticks = 0) {
  uint64_t Before = Inner->ticks();
  Reply Last = Inner->resume(Ticks);
  Work.spend(Inner->ticks() - Before);
  if (!std::holds_alternative<Working>(Last))
    Inner.reset();
  const auto *Found = std::get_if<Proof>(&Last);
  return Found ? std::optional(*runsOf(*Found)) : std::nullopt;
}

} // namespace unrealc::search

#endif // UNREALC_LIB_ENGINES_FINITE_H
