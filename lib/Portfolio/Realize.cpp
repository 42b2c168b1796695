//===- Realize.cpp - A checked verdict from a protocol --------------------===//

#include "Realize.h"

#include "unrealc/Check/Checker.h"
#include "unrealc/Frontend/SameRules.h"
#include "unrealc/IR/ChangeTypes.h"
#include "unrealc/IR/Temporal.h"
#include "unrealc/Support/Log.h"

namespace unrealc {

Finding unknown(StringRef Why, unsigned ClearDepth) {
  Finding Found({Why.str()});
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

/// \p Arch with the types of messages, the variables and the rules of \p Draft.
/// Nothing else of an engine's copy is believed. None if time runs out.
static Expected<std::optional<Architecture>>
withRulesOf(const Architecture &Arch, const Architecture &Draft,
            const Deadline &Limit) {
  Architecture Closed = Arch.clone();
  std::vector<unsigned> Types(Arch.Signals.size());
  for (SignalId Old = 0, New = 0; Old < Types.size();
       Old += Arch.bitsOf(Old).size()) {
    Types[Old] = Arch.isMessage(Old) ? Closed.addType(Draft.typeOf(New))
                                     : Arch.Signals[Old].Type;
    New += Draft.bitsOf(New).size();
  }
  changeTypes(Closed, Types);
  Substitution Import(*Closed.Ctx,
                      [&](SignalId Id) { return Closed.Ctx->var(Id); });
  for (SignalId Id = 0; Id < Draft.Signals.size(); ++Id) {
    const Signal &Theirs = Draft.Signals[Id];
    if (Id == Closed.Signals.size())
      for (SignalId Bit :
           Closed.bitsOf(Closed.addWord(Draft.nameOf(Id), SignalKind::Output,
                                        Closed.addType(Draft.typeOf(Id))))) {
        Closed.Signals[Bit].Private = true;
        Closed.Signals[Bit].Writer = Theirs.Writer;
        Closed.Processes[Theirs.Writer].Writes.push_back(Bit);
      }
    if (Rule &Own = Closed.Signals[Id].Given; Theirs.Given && !Own)
      Own = {Import(Theirs.Given.Value), Theirs.Given.IsNow,
             Theirs.Given.StartsHigh};
  }
  if (std::optional<Asymmetry> Found = unifySymmetricRules(Closed, Limit)) {
    if (Found->IsUndecided)
      return std::nullopt;
    return makeError("the protocol is not symmetric");
  }
  if (Error Failure = verify(Closed))
    return Failure;
  return Closed;
}

Expected<Finding> realizedBy(const Architecture &Arch,
                             const synthesis::Protocol &Made,
                             const ProofOptions &Options, unsigned ClearDepth,
                             const Effort &Searching) {
  const Deadline &Limit = Searching.Limit;
  constexpr size_t LongestText = 100'000;
  auto Check = [&](const Architecture &Closed) {
    return checkProtocol(Closed, Effort(Limit, Options.CheckTicks),
                         CheckOptions::after(Searching.spent()));
  };
  std::string Text;
  bool HasNoStatements = false;
  ProtocolResult Result{Validity::Invalid, ""};
  for (synthesis::Style How :
       {synthesis::Style::Compact, synthesis::Style::Plain}) {
    if (!Options.Reading || Result.Outcome != Validity::Invalid)
      break;
    Text = printProtocol(Made, How);
    if (Text.size() > LongestText)
      break;
    if (std::optional<Architecture> Closed =
            readBack(Arch, *Options.Reading, Text))
      Result = Check(*Closed);
    // A name of the file may hide one that the text needs.
    HasNoStatements = Result.Outcome == Validity::Invalid;
  }
  if (Result.Outcome == Validity::Invalid) {
    auto Closed = withRulesOf(Arch, Made.Arch, Limit);
    if (!Closed)
      return makeError("internal error: " + toString(Closed.takeError()));
    Result =
        *Closed ? Check(**Closed) : ProtocolResult{Validity::Undecided, ""};
  }
  logProgress("checked");
  if (Result.Outcome == Validity::Invalid)
    return makeError("internal error: the checker refused the protocol: " +
                     Result.Reason);
  if (!Result.Accepted)
    return unknown("The search found a protocol, but its check did not finish.",
                   ClearDepth);
  if (Arch.Weakened)
    return unknown("A checked protocol meets the rest of the specification, "
                   "but a hyper formula was left out.",
                   0);

  Finding Found(*Result.Accepted, {"Some system survives every run."});
  Found.Depth = ClearDepth;
  if (Reach Ahead = reachOf(Arch.requirements()); Ahead.Bounded) {
    Found.Depth = Ahead.Offset + 1;
    Found.Reasons = {"Some system survives every run of depth " +
                     std::to_string(*Found.Depth) +
                     ", and no formula looks further."};
  }
  Found.Protocol = HasNoStatements ? "" : Text;
  Found.ProtocolSize = "This protocol is checked. " + describeSize(Made);
  Found.HasNoStatements = HasNoStatements;
  return Found;
}

} // namespace unrealc
