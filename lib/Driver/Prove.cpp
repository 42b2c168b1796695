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
    return "No finite prefix can settle a violation.";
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

static Conclusion unrealizable(Counterexample Proof) {
  Conclusion Found{Verdict::Unrealizable,
                   {"No system survives a counterexample of " +
                    counted(Proof.Runs.size(), "run") + " and depth " +
                    std::to_string(Proof.Depth) +
                    "; the checker accepted it."}};
  Found.Depth = Proof.Depth;
  Found.Proof = std::move(Proof);
  return Found;
}

Expected<Conclusion> prove(const Architecture &Arch,
                           const SearchOptions &Options,
                           const Deadline &Limit) {
  SearchResult Result = search(Arch, Options, Limit);
  logProgress("search: " + counted(Result.Steps, "step") + ", " +
              counted(Result.Ticks, "tick"));
  if (Result.End == SearchEnd::Realizable)
    return realizable(Result.ClearDepth);
  if (Result.End != SearchEnd::Refuted)
    return unknown(whyUndecided(Result.End), Result.ClearDepth);

  // Shrinking may take half as long as the search did, and a moment more, but
  // it must
  // leave the checker its time.
  constexpr uint64_t Moment = 4'000'000;
  Deadline Shrinking(Limit.remaining() / 4, &Limit);
  Result.Proof = shrink(Arch, Result, Moment + Result.Ticks / 2, Shrinking);
  logProgress("shrunk to " + counted(Result.Proof.Runs.size(), "run"));

  CheckResult Checked = check(Arch, Result.Proof, {&Limit});
  logProgress("checked");
  if (Checked.Outcome == Validity::Invalid)
    return makeError(
        "internal error: the checker refused the counterexample: " +
        Checked.Reason);
  if (Checked.Outcome == Validity::Undecided)
    return unknown(
        "The search found a counterexample, but its check did not finish.",
        Result.ClearDepth);
  return unrealizable(std::move(Result.Proof));
}

} // namespace unrealc
