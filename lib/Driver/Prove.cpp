//===- Prove.cpp - A checked verdict from the search ----------------------===//

#include "unrealc/Driver/Prove.h"

#include "unrealc/Check/Checker.h"
#include "unrealc/Check/Protocol.h"
#include "unrealc/Search/Shrink.h"
#include "unrealc/Support/Log.h"
#include "unrealc/Support/Text.h"
#include "unrealc/Synthesis/Builder.h"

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
  case SearchEnd::Realized:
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

static Conclusion realizedBy(synthesis::Protocol Made, unsigned ClearDepth) {
  Conclusion Found{
      Verdict::Realizable,
      {"This checked protocol meets the specification on every run.",
       describeSize(Made)}};
  Found.Depth = ClearDepth;
  Found.Made = std::make_shared<const synthesis::Protocol>(std::move(Made));
  return Found;
}

using Builders = std::vector<std::unique_ptr<synthesis::Builder>>;

/// The refutation has a table that survives every run. That is a protocol, but
/// seldom one for people, so the builders get a moment more.
static Expected<Conclusion> afterClearing(const Architecture &Arch,
                                          SearchResult &Result,
                                          const Builders &Rivals,
                                          const ProofOptions &Options,
                                          Effort &Searching) {
  constexpr uint64_t MomentTicks = 30'000'000;
  using Outcome = search::Strategy::Outcome;
  Deadline Moment(Searching.Limit.remaining() / 3, &Searching.Limit);
  if (Options.Shrinks && !Rivals.empty()) {
    synthesis::Builder &First = *Rivals.front();
    uint64_t Until = First.ticks() + MomentTicks + Searching.spent();
    Outcome Step = Outcome::Going;
    while (Step == Outcome::Going && First.ticks() < Until &&
           !Moment.hasPassed())
      Step = First.step();
    if (Step == Outcome::Realized)
      return realizedBy(First.finish(Moment), Result.ClearDepth);
  }
  std::optional<synthesis::Protocol> Table =
      synthesis::fromTable(Arch, Result.Survivor.get());
  ProtocolResult Checked =
      Table ? checkProtocol(Table->Arch, Effort(Searching.Limit))
            : ProtocolResult();
  if (Checked.Outcome == Validity::Invalid)
    return makeError("internal error: the checker refused the protocol: " +
                     Checked.Reason);
  if (Checked.Outcome == Validity::Undecided)
    return unknown("The search found a system, but its check did not finish.",
                   Result.ClearDepth);
  return realizedBy(std::move(*Table), Result.ClearDepth);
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
                                           ProofOptions Options,
                                           Effort &Searching) {
  Builders Rivals;
  if (Options.Synthesizes)
    Rivals.push_back(synthesis::fitShapes(Arch, Searching.Limit));
  for (const auto &Rival : Rivals)
    Options.Builders.push_back(Rival.get());
  SearchResult Result = runSearch(Arch, Options, Searching);
  logProgress("search: " + counted(Result.Steps, "step") + ", " +
              counted(Searching.spent(), "tick"));
  if (Result.End == SearchEnd::Realizable)
    return afterClearing(Arch, Result, Rivals, Options, Searching);
  if (Result.End == SearchEnd::Realized) {
    Deadline Shrinking(Options.Shrinks ? Searching.Limit.remaining() / 4 : 0,
                       &Searching.Limit);
    return realizedBy(
        static_cast<synthesis::Builder *>(Result.Winner)->finish(Shrinking),
        Result.ClearDepth);
  }
  if (Result.End != SearchEnd::Refuted) {
    Conclusion Found = unknown(whyUndecided(Result.End), Result.ClearDepth);
    for (const auto &Rival : Rivals)
      if (std::string Sentence = Rival->ruledOut(); !Sentence.empty())
        Found.Reasons.push_back(Sentence);
    return Found;
  }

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
                           const ProofOptions &Options, Effort Searching) {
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
