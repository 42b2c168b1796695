//===- Prove.cpp - A checked verdict from the search ----------------------===//

#include "unrealc/Portfolio/Prove.h"

#include "Realize.h"
#include "unrealc/Engines/Shrink.h"
#include "unrealc/IR/Temporal.h"
#include "unrealc/Support/Log.h"
#include "unrealc/Support/Text.h"

namespace unrealc {

StringRef whyUndecided(SearchEnd End, bool PrefixesOnly) {
  switch (End) {
  case SearchEnd::DepthLimit:
    return "The search reached its greatest depth.";
  case SearchEnd::NoPrefixHelps:
    return PrefixesOnly
               ? "No finite prefix can settle a violation, and a limit on the "
                 "depth turns off the search for infinite runs."
               : "No finite prefix can settle a violation, and the search "
                 "found no machine that forces one.";
  case SearchEnd::NoEngineLeft:
    return PrefixesOnly
               ? "The engines that were chosen have nothing left to try within "
                 "the limit on the depth."
               : "The engines that were chosen have nothing left to try.";
  case SearchEnd::OutOfTime:
    return "The search ran out of time; -timeout gives it more.";
  case SearchEnd::OutOfTicks:
    return "The search reached its limit of work.";
  case SearchEnd::OutOfMemory:
    return "The search ran out of memory.";
  case SearchEnd::Interrupted:
    return "The search was interrupted.";
  case SearchEnd::Refuted:

  case SearchEnd::Realized:
    break;
  }
  llvm_unreachable("the search has decided");
}

/// \p Best, or what a search finds at the lesser depths above \p ClearDepth.
static FiniteRuns shallowest(const Architecture &Arch, FiniteRuns Best,
                             unsigned ClearDepth, const EngineSet &Engines,
                             Effort Work) {
  SearchOptions Options;
  Options.Engines = enginesOf(Team::Finite, Engines);
  Options.MinDepth = ClearDepth + 1;
  while (Best.Depth > Options.MinDepth && !Work.isOver()) {
    Options.MaxDepth = Best.Depth - 1;
    SearchResult Lower = runSearch(Arch, Options, Work);
    if (!Lower.Claim || !std::holds_alternative<FiniteRuns>(*Lower.Claim))
      break;
    Options.MinDepth = std::max(Options.MinDepth, Lower.ClearDepth + 1);
    Best = std::get<FiniteRuns>(std::move(*Lower.Claim));
  }
  return Best;
}

/// UNREALIZABLE if the checker accepts the claim of \p Result, and an error if
/// it refuses.
static Expected<Finding> refutedBy(const Architecture &Arch,
                                   SearchResult Result,
                                   const ProofOptions &Options,
                                   Effort &Searching) {
  // Shrinking may take half as long as the search did, and a moment more.
  // It must leave the checker its time.
  uint64_t Ticks = Searching.spent() / 2 + 4'000'000;
  const Deadline &Limit = Searching.Limit;
  Deadline Shrinking(Limit.remaining() / 4, &Limit);
  auto Check = [&](const Proof &Claim, const Deadline &Until) {
    return check(Arch, Claim, Effort(Until, Options.CheckTicks),
                 CheckOptions::after(Searching.spent()));
  };
  std::optional<Checked<Proof>> &Accepted = Result.Accepted;
  if (const auto *Runs = std::get_if<FiniteRuns>(&*Result.Claim)) {
    FiniteRuns Shrunk =
        shrink(Arch,
               shallowest(Arch, *Runs, Result.ClearDepth, Options.Engines,
                          Effort(Shrinking, Ticks / 4)),
               Ticks, Shrinking);
    logProgress("shrunk to " + counted(Shrunk.Runs.size(), "run"));
    // The proof as found keeps a share of the time, in case the shrunk one
    // fails.
    CheckResult First =
        Check(Shrunk, Deadline(Limit.remaining() * 3 / 4, &Limit));
    if (!(Accepted = First.Accepted))
      logProgress("back to the proof as found: " + First.Reason);
  }
  if (!Accepted || !Accepted->isAbout(Arch)) {
    CheckResult AsFound = Check(*Result.Claim, Limit);
    if (AsFound.Outcome == Validity::Invalid)
      return makeError(
          "internal error: the checker refused the counterexample: " +
          AsFound.Reason);
    if (!(Accepted = AsFound.Accepted))
      return unknown(
          "The search found a counterexample, but its check did not finish.",
          Result.ClearDepth);
  }
  logProgress("checked");
  if (std::holds_alternative<InfiniteRuns>(**Accepted))
    Accepted = shrinkMachine(Arch, *Accepted, Effort(Shrinking, Ticks));
  return Finding(Arch, *Accepted);
}

static Expected<Finding> searchAndCheck(const Architecture &Arch,
                                        ProofOptions Options,
                                        Effort &Searching) {
  Options.MakesProtocol = true;
  Options.IsForPeople = Options.Reading != nullptr;
  SearchResult Result = runSearch(Arch, Options, Searching);
  logProgress("search: " + counted(Result.Steps, "step") + ", " +
              counted(Searching.spent(), "tick"));
  if (Result.End == SearchEnd::Refuted)
    return refutedBy(Arch, std::move(Result), Options, Searching);
  if (Result.Made)
    return realizedBy(Arch, *Result.Made, Options, Result.ClearDepth,
                      Searching);
  if (Result.End == SearchEnd::Realized)
    return unknown(
        "The search found a system, but it is too large for a protocol.",
        Result.ClearDepth);
  Finding Found =
      unknown(whyUndecided(Result.End, Options.MaxDepth.has_value()),
              Result.ClearDepth);
  if (Result.ClosedShapes > 0)
    Found.Reasons.push_back("There is no protocol of " +
                            counted(Result.ClosedShapes, "small shape") +
                            (reachOf(Arch.requirements()).Bounded
                                 ? ""
                                 : " that settles within a few steps") +
                            "; the largest has " + Result.LastClosedShape +
                            ".");
  return Found;
}

Expected<Finding> prove(const Architecture &Arch, const ProofOptions &Options,
                        Effort Searching) {
  try {
    return searchAndCheck(Arch, Options, Searching);
  } catch (const std::bad_alloc &) {
    return outOfMemory();
  }
}

Finding outOfTime() { return unknown(whyUndecided(SearchEnd::OutOfTime), 0); }

Finding outOfMemory() {
  return unknown(whyUndecided(SearchEnd::OutOfMemory), 0);
}

} // namespace unrealc
