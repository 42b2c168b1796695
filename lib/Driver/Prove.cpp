//===- Prove.cpp - A checked verdict from the search ----------------------===//

#include "unrealc/Driver/Prove.h"

#include "unrealc/Check/Checker.h"
#include "unrealc/Search/Shrink.h"
#include "unrealc/Support/Log.h"
#include "unrealc/Support/Text.h"

namespace unrealc {

static StringRef whyUndecided(SearchEnd End) {
  switch (End) {
  case SearchEnd::DepthLimit:
    return "The search reached its greatest depth.";
  case SearchEnd::NoPrefixHelps:
    return "No finite prefix can settle a violation, and no small machine "
           "forces one.";
  case SearchEnd::OutOfTime:
    return "The search ran out of time; -timeout gives it more.";
  case SearchEnd::OutOfTicks:
    return "The search reached its limit of work.";
  case SearchEnd::OutOfMemory:
    return "The search ran out of memory.";
  case SearchEnd::Interrupted:
    return "The search was interrupted.";
  case SearchEnd::Refuted:
  case SearchEnd::Realizable:
    break;
  }
  llvm_unreachable("the search has decided");
}

static Conclusion unknown(StringRef Why, unsigned ClearDepth) {
  Conclusion Found{Verdict::Unknown, {Why.str()}};
  Found.Depth = ClearDepth;
  if (ClearDepth > 0)
    Found.Reasons.push_back("There is no counterexample of depth " +
                            std::to_string(ClearDepth) + " or less.");
  return Found;
}

static Conclusion realizable(unsigned ClearDepth) {
  Conclusion Found{Verdict::Realizable,
                   {"Some system survives every run of depth " +
                    std::to_string(ClearDepth) +
                    ", and no formula looks further."}};
  Found.Depth = ClearDepth;
  return Found;
}

Conclusion refutedBy(Counterexample Proof) {
  std::string Runs = Proof.isInfinite()
                         ? counted(Proof.Runs.size(), "infinite run") + ", " +
                               counted(Proof.Depth, "state")
                         : counted(Proof.Runs.size(), "run") + " of depth " +
                               std::to_string(Proof.Depth);
  Conclusion Found{
      Verdict::Unrealizable,
      {"No system survives this checked counterexample: " + Runs + "."}};
  if (!Proof.isInfinite())
    Found.Depth = Proof.Depth;
  Found.Proof = std::move(Proof);
  return Found;
}

static Expected<Conclusion> searchAndCheck(const Architecture &Arch,
                                           const SearchOptions &Options,
                                           Effort &Searching) {
  SearchResult Result = runSearch(Arch, Options, Searching);
  logProgress("search: " + counted(Result.Steps, "step") + ", " +
              counted(Searching.spent(), "tick"));
  if (Result.End == SearchEnd::Realizable)
    return realizable(Result.ClearDepth);
  if (Result.End != SearchEnd::Refuted)
    return unknown(whyUndecided(Result.End), Result.ClearDepth);

  // Shrinking may take half as long as the search did, and a moment more.
  // It must leave the checker its time.
  uint64_t Ticks = Searching.spent() / 2 + 4'000'000;
  const Deadline &Limit = Searching.Limit;
  Deadline Shrinking(Limit.remaining() / 4, &Limit);
  // No machine leaves the search or the shrinker unless the checker has
  // accepted it.
  if (Result.Proof.isInfinite())
    return refutedBy(
        shrinkMachine(Arch, Result.Proof, Effort(Shrinking, Ticks)));
  Result.Proof = shrink(Arch, Result, Ticks, Shrinking);
  logProgress("shrunk to " + counted(Result.Proof.Runs.size(), "run"));

  CheckResult Checked = check(Arch, Result.Proof, Effort(Limit));
  logProgress("checked");
  if (Checked.Outcome == Validity::Invalid)
    return makeError(
        "internal error: the checker refused the counterexample: " +
        Checked.Reason);
  if (Checked.Outcome == Validity::Undecided)
    return unknown(
        "The search found a counterexample, but its check did not finish.",
        Result.ClearDepth);
  return refutedBy(std::move(Result.Proof));
}

Expected<Conclusion> prove(const Architecture &Arch,
                           const SearchOptions &Options, Effort Searching) {
  try {
    return searchAndCheck(Arch, Options, Searching);
  } catch (const std::bad_alloc &) {
    return outOfMemory();
  }
}

Conclusion outOfMemory() {
  return unknown(whyUndecided(SearchEnd::OutOfMemory), 0);
}

} // namespace unrealc
