//===- Explanation.cpp - A proof and its diagnosis in words ---------------===//

#include "unrealc/Explain/Explanation.h"
#include "Words/DescribeStrategy.h"
#include "Words/Loops.h"
#include "Words/Phrases.h"
#include "unrealc/Explain/Argument.h"
#include "unrealc/Support/Log.h"

namespace unrealc {

Explanation explain(const Architecture &Given, const Proof &Claim,
                    const Diagnosis &Found, uint64_t Ticks,
                    const Deadline &Limit) {
  const Architecture &Arch = Found.Freed ? *Found.Freed : Given;
  // The argument may lean on no guarantee outside the conflict.
  Architecture Needed = withGuaranteesOf(Arch, Found.Needed.Members);
  Explanation Why;
  static_cast<Blame &>(Why) = Found;
  if (const Counterexample *Runs = runsOf(Claim)) {
    Why.Runs = describeRuns(Arch, *Runs);
    Why.Rule = argument::describeRule(Arch, *Runs);
  }
  match(
      Claim,
      [&](const FiniteRuns &Runs) {
        Why.Argument = argue(Needed, Runs, Ticks, Limit);
      },
      [&](const InfiniteRuns &Runs) {
        Why.Argument = argueForEver(Needed, Runs);
      },
      [&](const Induction &Parts) {
        argueByInduction(Needed, Parts, Found, Why);
      },
      [&](const Counterplay &Play) {
        Why.Rule = describeStrategy(Arch, Play);
      });
  logProgress("argued");
  if (!Found.IdlePicks.empty())
    Why.Notes.push_back(
        "This proof leans on picking " + argument::namesOf(Found.IdlePicks) +
        " without any failure. A picked target is not correct() even if it "
        "never fails, and no process can tell. To demand one that has not "
        "failed, write !faulty(" +
        Found.IdlePicks.front() + ").");
  if (Found.Freed)
    Why.Notes.emplace_back("The given outputs are not to blame: this "
                           "explanation takes them as free.");
  return Why;
}

} // namespace unrealc
