//===- JudgeProtocol.cpp - The verdict on a given protocol ----------------===//

#include "unrealc/Check/Checker.h"
#include "unrealc/Engines/ShortRuns.h"
#include "unrealc/Model/Delivery.h"
#include "unrealc/Model/NormalForm.h"
#include "unrealc/Portfolio/Prove.h"

namespace unrealc {

/// A slip that a few steps show costs far less to find than a fair cycle.
static std::optional<Trace> findEarlySlip(const Architecture &Arch,
                                          Effort Work) {
  Context Ctx;
  std::vector<Formula> Negations = negateScenarios(Arch, Ctx);
  for (unsigned Index = 0; Index < Negations.size() && !Work.isOver(); ++Index)
    if (Reach Ahead = reachOf(Negations[Index]); !Ahead.Bounded)
      if (std::optional<Trace> Found = findShortRun(
              Arch, {Index, Negations[Index], unsigned(Ahead.Offset) + 6},
              Work))
        return Found;
  return std::nullopt;
}

char LeavesType::ID;

Expected<Finding> judgeProtocol(const Architecture &Arch, Effort Work,
                                CheckOptions Checking) {
  constexpr uint64_t SlipTicks = 4'000'000, ShorteningTicks = 100'000'000;
  const Deadline &Limit = Work.Limit;

  std::optional<Trace> Broken = findEarlySlip(Arch, Effort(Limit, SlipTicks));
  if (!Broken) {
    ProtocolResult Result =
        checkProtocol(Arch, Effort(Work, Effort::Endless), Checking);
    if (Result.Accepted && Arch.Weakened)
      return Finding({"The given protocol meets the rest of the specification, "
                      "but a hyper formula was left out."});
    if (Result.Accepted)
      return Finding(
          *Result.Accepted,
          {"The given protocol meets the specification on every run."});
    if (Result.Outcome == Validity::Undecided && Work.left() == 0)
      return Finding(
          {"The check reached its limit of work; -max-ticks gives it more."});
    if (Result.Outcome == Validity::Undecided)
      return Finding(
          {"The given protocol is undecided: " + Result.Reason + "."});
    if (!Result.Broken)
      return llvm::make_error<LeavesType>(Result.Reason);
    Broken = std::move(Result.Broken);
  }
  Deadline Shortening(Limit.remaining() / 2, &Limit);
  Broken = shortestBreak(Arch, std::move(*Broken),
                         Effort(Shortening, ShorteningTicks));
  CheckResult Result = check(Arch, proofBy(choicesOf(Arch, *Broken)),
                             Effort(Work, Effort::Endless), Checking);
  if (Result.Outcome == Validity::Invalid)
    return makeError("internal error: the checker refused the run: " +
                     Result.Reason);
  if (!Result.Accepted)
    return Finding({"A run seems to break the given protocol, but its check "
                    "did not finish."});
  Finding Found(Arch, *Result.Accepted);
  Found.Reasons = {
      "The given protocol breaks the specification. Another might meet it."};
  Found.BrokenGuarantee = brokenGuarantee(Arch, *Broken);
  Found.Broken = std::move(Broken);
  return Found;
}

} // namespace unrealc
