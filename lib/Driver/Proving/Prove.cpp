//===- Prove.cpp - A checked verdict from the search ----------------------===//

#include "unrealc/Driver/Prove.h"

#include "Realize.h"
#include "unrealc/Check/Checker.h"
#include "unrealc/IR/Counterplay.h"
#include "unrealc/Search/Shrink.h"
#include "unrealc/Support/Log.h"
#include "unrealc/Support/Text.h"
#include "unrealc/Synthesis/Builder.h"

namespace unrealc {

static StringRef whyUndecided(SearchEnd End, bool PrefixesOnly = false) {
  switch (End) {
  case SearchEnd::DepthLimit:
    return "The search reached its greatest depth.";
  case SearchEnd::NoPrefixHelps:
    return PrefixesOnly
               ? "No finite prefix can settle a violation, and a limit on the "
                 "depth turns off the search for infinite runs."
               : "No finite prefix can settle a violation, and the search "
                 "found no machine that forces one.";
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
  case SearchEnd::Realized:
    break;
  }
  llvm_unreachable("the search has decided");
}

using Builders = std::vector<std::unique_ptr<synthesis::Builder>>;

/// The protocol of the winner. If that is the refutation, it has a table that
/// survives every run. Neither that nor a game's gates are for people, so
/// shapes get a moment more.
static std::optional<synthesis::Protocol>
takeProtocol(const Architecture &Arch, const SearchResult &Result,
             const Builders &Rivals, const ProofOptions &Options,
             Effort &Searching) {
  uint64_t MomentTicks =
      Result.Winner ? 5'000'000 : 30'000'000 + Searching.spent();
  Deadline Moment(Options.Reading ? Searching.Limit.remaining() / 4 : 0,
                  &Searching.Limit);
  if (!Rivals.empty() && (Result.Winner == Rivals[0].get() ||
                          Rivals[0]->realizesWithin(MomentTicks, Moment)))
    return Rivals[0]->finish(Moment);
  if (Result.Winner)
    return static_cast<synthesis::Builder *>(Result.Winner)->finish(Moment);
  return synthesis::fromTable(Arch, Result.Survivor.get());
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
  if (Proof.Inductive)
    Found.Reasons = {
        "No system survives this checked induction on a moment k."};
  if (Proof.Play)
    Found.Reasons = {
        "No system survives this checked strategy of the environment, with " +
        counted(Proof.Play->Updates.size(), "bit") + " of memory."};
  if (!Proof.isInfinite())
    Found.Depth = Proof.Depth;
  Found.Proof = std::move(Proof);
  return Found;
}

static Expected<Conclusion> searchAndCheck(const Architecture &Arch,
                                           ProofOptions Options,
                                           Effort &Searching) {
  Builders Rivals;
  if (Options.Synthesizes) {
    Rivals.push_back(synthesis::fitShapes(Arch, Searching.Limit));
    Options.Builder = Rivals.back().get();
    Options.IsGame = synthesis::isGame(Arch);
    // A greatest depth asks about prefixes only.
    Rivals.push_back(synthesis::playGames(
        Arch, !Options.NeedsRuns && !Options.MaxDepth, Searching.Limit));
    Options.Player = Rivals.back().get();
  }
  SearchResult Result = runSearch(Arch, Options, Searching);
  logProgress("search: " + counted(Result.Steps, "step") + ", " +
              counted(Searching.spent(), "tick"));
  if (Result.End == SearchEnd::Realizable ||
      Result.End == SearchEnd::Realized) {
    if (std::optional<synthesis::Protocol> Made =
            takeProtocol(Arch, Result, Rivals, Options, Searching))
      return realizedBy(Arch, std::move(*Made), Options, Result.ClearDepth,
                        Searching.Limit);
    return unknown(
        "The search found a system, but it is too large for a protocol.",
        Result.ClearDepth);
  }
  if (Result.End != SearchEnd::Refuted) {
    Conclusion Found =
        unknown(whyUndecided(Result.End, Options.MaxDepth.has_value()),
                Result.ClearDepth);
    for (const auto &Rival : Rivals)
      if (std::string Sentence = Rival->ruledOut(); !Sentence.empty())
        Found.Reasons.push_back(Sentence);
    return Found;
  }

  // These leave the search checked.
  if (Result.Proof.Inductive || Result.Proof.Play)
    return refutedBy(std::move(Result.Proof));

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
  Counterexample Shrunk = shrink(Arch, Result, Ticks, Shrinking);
  logProgress("shrunk to " + counted(Shrunk.Runs.size(), "run"));

  // The proof as found keeps a share of the time, in case the shrunk one fails.
  Deadline First(Limit.remaining() * 3 / 4, &Limit);
  CheckResult Checked = check(Arch, Shrunk, Effort(First));
  if (Checked.Outcome == Validity::Valid) {
    Result.Proof = std::move(Shrunk);
  } else {
    logProgress("back to the proof as found: " + Checked.Reason);
    Checked = check(Arch, Result.Proof, Effort(Limit));
  }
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
                           const ProofOptions &Options, Effort Searching) {
  try {
    return searchAndCheck(Arch, Options, Searching);
  } catch (const std::bad_alloc &) {
    return outOfMemory();
  }
}

Conclusion outOfTime() {
  return unknown(whyUndecided(SearchEnd::OutOfTime), 0);
}

Conclusion outOfMemory() {
  return unknown(whyUndecided(SearchEnd::OutOfMemory), 0);
}

} // namespace unrealc
