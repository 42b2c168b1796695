//===- JudgeProtocol.cpp - The verdict on a given protocol ----------------===//

#include "unrealc/Check/Protocol.h"
#include "unrealc/Driver/Prove.h"
#include "unrealc/IR/Temporal.h"
#include "unrealc/Search/ShortRuns.h"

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

Expected<Conclusion> examineProtocol(const Architecture &Arch,
                                     const Deadline &Limit) {
  constexpr uint64_t SlipTicks = 4'000'000, ShorteningTicks = 100'000'000;
  std::optional<Trace> Broken = findEarlySlip(Arch, Effort(Limit, SlipTicks));
  if (!Broken) {
    ProtocolResult Result = checkProtocol(Arch, Effort(Limit));
    if (Result.Outcome == Validity::Valid && Arch.Weakened)
      return Conclusion(Verdict::Unknown,
                        {"The given protocol meets the rest of the "
                         "specification, but a hyper formula was left out."});
    if (Result.Outcome == Validity::Valid)
      return Conclusion(
          Verdict::Realizable,
          {"The given protocol meets the specification on every run."});
    if (Result.Outcome == Validity::Undecided)
      return Conclusion(Verdict::Unknown, {"The given protocol is undecided: " +
                                           Result.Reason + "."});
    if (!Result.Broken)
      return Conclusion(Verdict::Unrealizable, {Result.Reason});
    Broken = std::move(Result.Broken);
  }
  Deadline Shortening(Limit.remaining() / 2, &Limit);
  Broken = shortestBreak(Arch, std::move(*Broken),
                         Effort(Shortening, ShorteningTicks));
  Counterexample Proof = Broken->choices(Arch);
  CheckResult Checked = check(Arch, Proof, Effort(Limit));
  if (Checked.Outcome == Validity::Invalid)
    return makeError("internal error: the checker refused the run: " +
                     Checked.Reason);
  if (Checked.Outcome == Validity::Undecided)
    return Conclusion(Verdict::Unknown,
                      {"A run seems to break the given protocol, but its check "
                       "did not finish."});
  Conclusion Found(
      Verdict::Unrealizable,
      {"The given protocol breaks the specification. Another might meet it."});
  if (!Proof.isInfinite())
    Found.Depth = Proof.Depth;
  Found.Proof = std::move(Proof);
  Found.BrokenGuarantee = brokenGuarantee(Arch, *Broken);
  Found.Broken = std::move(Broken);
  return Found;
}

Expected<Conclusion> judgeProtocol(const Architecture &Arch,
                                   const Deadline &Limit) {
  Expected<Conclusion> Found = examineProtocol(Arch, Limit);
  if (Found && Found->Result == Verdict::Unrealizable && !Found->Broken)
    return makeError(Found->Reasons.front());
  return Found;
}

} // namespace unrealc
