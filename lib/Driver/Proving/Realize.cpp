//===- Realize.cpp - A checked verdict from a protocol --------------------===//

#include "Realize.h"

#include "unrealc/Check/Protocol.h"
#include "unrealc/Frontend/SameRules.h"
#include "unrealc/IR/Temporal.h"
#include "unrealc/Support/Log.h"

namespace unrealc {

Conclusion unknown(StringRef Why, unsigned ClearDepth) {
  Conclusion Found{Verdict::Unknown, {Why.str()}};
  Found.Depth = ClearDepth;
  if (ClearDepth > 0)
    Found.Reasons.push_back("There is no counterexample of depth " +
                            std::to_string(ClearDepth) + " or less.");
  return Found;
}

/// The specification with \p Text, unless that is refused.
static std::optional<Architecture>
readBack(const Architecture &Arch, FrontendOptions Reading, StringRef Text) {
  Reading.Behaviours.push_back(
      llvm::cantFail(SourceFile::decode("protocol", Text)));
  std::string Messages;
  llvm::raw_string_ostream OS(Messages);
  Diagnostics Diags(Arch.Source, OS);
  std::optional<Architecture> Closed = readSpecification(Diags, Reading);
  if (!Closed)
    logProgress("the protocol does not read back: " + Messages);
  return Closed;
}

static ProtocolResult checkWhole(const Architecture &Closed,
                                 const Deadline &Limit) {
  return Closed.isClosed()
             ? checkProtocol(Closed, Effort(Limit))
             : ProtocolResult{Validity::Invalid, "it leaves an output out"};
}

Expected<Conclusion> realizedBy(const Architecture &Arch,
                                synthesis::Protocol Made,
                                const ProofOptions &Options,
                                unsigned ClearDepth, const Deadline &Limit) {
  Conclusion Found{Verdict::Realizable, {"Some system survives every run."}};
  Found.Depth = ClearDepth;
  if (Reach Ahead = reachOf(Arch.requirements()); Ahead.Bounded) {
    Found.Depth = Ahead.Offset + 1;
    Found.Reasons = {"Some system survives every run of depth " +
                     std::to_string(*Found.Depth) +
                     ", and no formula looks further."};
  }
  Found.ProtocolSize = "This protocol is checked. " + describeSize(Made);
  constexpr size_t LongestText = 100'000;
  std::optional<Architecture> Closed;
  ProtocolResult Checked{Validity::Invalid, ""};
  for (synthesis::Style How :
       {synthesis::Style::Compact, synthesis::Style::Plain}) {
    if (!Options.Reading || Checked.Outcome != Validity::Invalid)
      break;
    Found.Protocol = printProtocol(Made, How);
    if (Found.Protocol.size() > LongestText)
      break;
    if ((Closed = readBack(Arch, *Options.Reading, Found.Protocol)))
      Checked = checkWhole(*Closed, Limit);
    // A name of the file may hide one that the text needs.
    if (Checked.Outcome == Validity::Invalid)
      Found.Protocol.clear();
    Found.HasNoStatements = Checked.Outcome == Validity::Invalid;
  }
  if (Checked.Outcome == Validity::Invalid) {
    Closed = std::move(Made.Arch);
    if (unifySymmetricRules(*Closed, Limit))
      return makeError("internal error: the protocol is not symmetric");
    if (Error Failure = verify(*Closed))
      return makeError("internal error: " + toString(std::move(Failure)));
    Checked = checkWhole(*Closed, Limit);
  }
  logProgress("checked");
  if (Checked.Outcome == Validity::Invalid)
    return makeError("internal error: the checker refused the protocol: " +
                     Checked.Reason);
  if (Checked.Outcome == Validity::Undecided)
    return unknown("The search found a protocol, but its check did not finish.",
                   ClearDepth);
  if (Arch.Weakened)
    return unknown("A checked protocol meets the rest of the specification, "
                   "but a hyper formula was left out.",
                   0);
  Found.Closed = std::make_shared<const Architecture>(std::move(*Closed));
  return Found;
}

} // namespace unrealc
