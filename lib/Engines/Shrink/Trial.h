//===- Trial.h - Trying changes to a counterexample -------------*- C++ -*-===//

#ifndef UNREALC_LIB_ENGINES_SHRINK_TRIAL_H
#define UNREALC_LIB_ENGINES_SHRINK_TRIAL_H

#include "Encoding/Survival.h"

namespace unrealc::search {

/// A counterexample that changes only into another, while a budget lasts.
class Trial {
public:
  Trial(const PrefixViolations &Target, std::vector<Run> Runs, Effort &Work)
      : Target(Target), Work(Work), Runs(std::move(Runs)) {}

  bool hasBudget() const { return !Work.isOver(); }
  /// Takes \p Candidate if no system survives it.
  bool adopt(std::vector<Run> Candidate);
  /// Takes \p Equivalent unchecked: it gives the same terms wherever they
  /// matter.
  void replace(std::vector<Run> Equivalent) { Runs = std::move(Equivalent); }

  /// Applies as many of \p Count edits as it can, trying many at once first.
  /// \p Apply returns whether its edit changed anything.
  void adoptMost(size_t Count,
                 function_ref<bool(size_t, std::vector<Run> &)> Apply);

  const std::vector<Run> &runs() const { return Runs; }
  Traces play() const {
    Traces Played = Target.traces(Work);
    Played.add(Runs);
    return Played;
  }
  const Architecture &arch() const { return Target.Links.Arch; }

  const PrefixViolations &Target;
  Effort &Work;
  /// A proof that holds for unlimited messages needs no case split on what they
  /// say, so once that is set, no change may lose it.
  Bandwidth Messages = Bandwidth::Declared;

private:
  std::vector<Run> Runs;
};

/// The three stages of shrinking, in order.
void dropRuns(Trial &Current);
void calmRuns(Trial &Current);
void chainRuns(Trial &Current);

/// The runs of \p Runs that \p Order lists, in that order, with copies
/// renumbered. None of them copies another run.
std::vector<Run> selectRuns(ArrayRef<Run> Runs, ArrayRef<unsigned> Order);

/// Drops, calms and orders \p Runs, with three quarters of \p Ticks.
std::vector<Run> shrinkRuns(const PrefixViolations &Target,
                            const std::vector<Run> &Runs, uint64_t Ticks,
                            const Deadline &Limit);

} // namespace unrealc::search

#endif // UNREALC_LIB_ENGINES_SHRINK_TRIAL_H
