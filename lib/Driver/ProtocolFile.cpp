//===- ProtocolFile.cpp - Is this file a right protocol? ------------------===//

#include "unrealc/Driver/ProtocolFile.h"
#include "unrealc/Aiger/Protocols.h"
#include "unrealc/Certificate/Certificate.h"
#include "unrealc/Explain/Json.h"
#include "unrealc/Explain/Text.h"
#include "unrealc/Portfolio/Judge.h"
#include "unrealc/Support/Text.h"
#include "llvm/ADT/StringExtras.h"

namespace unrealc {

static bool isCircuitFile(const SourceFile &File) {
  return looksLikeAiger(File.text()) ||
         File.name().endswith_insensitive(".aag") ||
         File.name().endswith_insensitive(".aig");
}

bool looksLikeProtocol(const SourceFile &File) {
  StringRef Rest = File.text().ltrim();
  // Statements may start with a brace too, but no string follows it.
  if (Rest.consume_front("{") && Rest.ltrim().startswith("\""))
    return false;
  if (isCircuitFile(File) || File.name().endswith_insensitive(".cle"))
    return true;
  return !File.name().endswith_insensitive(".json") &&
         File.text().contains("implement");
}

static ProtocolJudgement refusal(Architecture Arch, StringRef Cause) {
  ProtocolJudgement Refused{std::move(Arch), Finding(), /*IsRefused=*/true};
  for (StringRef Line : llvm::split(Cause.rtrim('\n'), '\n'))
    Refused.Found.Reasons.push_back(Line.str());
  return Refused;
}

static Expected<Finding> judgeBy(const Architecture &Arch,
                                 const SourceFile &Certificate,
                                 const Deadline &Limit) {
  Expected<Assurance> Claim = readAssurance(Arch, Certificate.text());
  if (!Claim)
    return llvm::make_error<Refusal>(toString(Claim.takeError()));
  Expected<Finding> Found = judgeProtocol(Arch, *Claim, Effort(Limit));
  if (Found && Found->verdict() == Verdict::Realizable)
    Found->Reasons.push_back(
        "checked by " + counted(Claim->Invariants.size(), "invariant") +
        (Claim->Unaided.empty() ? ", with no search" : " and the exact check"));
  return Found;
}

static Expected<ProtocolJudgement> judgeRules(Architecture Arch,
                                              const SourceFile *Certificate,
                                              const Deadline &Limit) {
  std::vector<std::string> Missing;
  for (SignalId Id = 0; Id < Arch.Signals.size(); ++Id)
    if (const Signal &S = Arch.Signals[Id];
        S.Kind == SignalKind::Output && S.Bit == 0 && !S.Given)
      Missing.push_back("'" + Arch.nameOf(Id).str() + "'");
  if (!Missing.empty())
    return refusal(std::move(Arch),
                   std::string("the protocol leaves out the output") +
                       (Missing.size() == 1 ? " " : "s ") + listed(Missing));

  JudgeOptions Options;
  Options.AlwaysAudits = true;
  Expected<Finding> Found = Certificate
                                ? judgeBy(Arch, *Certificate, Limit)
                                : judgeProtocol(Arch, Options, Effort(Limit));
  if (Found.errorIsA<Refusal>())
    return refusal(std::move(Arch), toString(Found.takeError()));
  if (!Found)
    return Found.takeError();

  if (Found->verdict() == Verdict::Realizable)
    Found->Reasons[0] = "the protocol meets the specification on every run";
  else if (Found->Broken)
    Found->Reasons = {"the protocol breaks the specification"};
  return ProtocolJudgement{std::move(Arch), std::move(*Found)};
}

Expected<std::optional<ProtocolJudgement>>
judgeProtocolFile(const std::shared_ptr<const SourceFile> &Spec,
                  const FrontendOptions &Options,
                  const std::shared_ptr<const SourceFile> &Protocol,
                  const Deadline &Limit, raw_ostream &Messages,
                  const SourceFile *Certificate) {
  // Alone first, so that a protocol cannot mend a broken specification.
  std::string OfSpec, Complaints;
  llvm::raw_string_ostream Aside(OfSpec), Held(Complaints);
  FrontendOptions Reading = Options;
  Reading.Limit = &Limit;
  Diagnostics SpecDiags(Spec, Aside);
  std::optional<Architecture> Alone = readSpecification(SpecDiags, Reading);
  bool IsCircuit = Protocol && isCircuitFile(*Protocol);
  if (!Alone || IsCircuit || !Protocol)
    Messages << OfSpec;
  if (!Alone)
    return std::nullopt;
  if (!Protocol && !Certificate && !Alone->hasRules())
    return makeError("expected a certificate or protocol: '" + Spec->name() +
                     "' implements nothing; see -help");
  if (!Protocol)
    return judgeRules(std::move(*Alone), Certificate, Limit);

  Diagnostics Diags(IsCircuit ? Protocol : Spec, Held);
  Reading.Behaviours.push_back(Protocol);
  std::optional<Architecture> Closed =
      IsCircuit ? readAigerProtocol(*Alone, Diags, Limit)
                : readSpecification(Diags, Reading);
  if (Closed || Diags.hasGivenUp())
    Messages << Complaints;
  if (Diags.hasGivenUp())
    return std::nullopt;
  Expected<ProtocolJudgement> Judged =
      Closed ? judgeRules(std::move(*Closed), Certificate, Limit)
             : refusal(std::move(*Alone), Complaints);
  if (!Judged)
    return Judged.takeError();
  if (!IsCircuit)
    Judged->Statements = Protocol;
  return std::move(*Judged);
}

void ProtocolJudgement::printText(raw_ostream &OS) const {
  OS << heading() << '\n';
  for (const std::string &Reason : Found.Reasons)
    OS << printable(Reason) << '\n';
  if (!Arch.Semantics.empty())
    OS << Arch.semanticsSentence() << '\n';
  printGuarantees(Arch, Found.Guarantees, OS);
  if (Found.Broken)
    printTrace(Arch, *Found.Broken, Found.brokenGuarantee(Arch), OS);
}

void ProtocolJudgement::printJson(raw_ostream &OS) const {
  llvm::json::OStream Out(OS, 2);
  Out.object([&] {
    Out.attribute("verdict", heading());
    if (!Arch.Semantics.empty())
      Out.attribute("semantics", Arch.Semantics);
    writeStrings("reasons", Found.Reasons, Out);
    writeGuarantees(Arch, Found.Guarantees, Out);
    if (Found.Broken)
      writeTrace(Arch, *Found.Broken, Found.brokenGuarantee(Arch), Out);
  });
  OS << '\n';
}

void ProtocolJudgement::printPage(raw_ostream &OS) const {
  ProtocolExhibit Shown;
  Shown.Heading = heading();
  if (Statements)
    Shown.Text = Statements->text();
  unrealc::printPage(Arch, Found, OS, Shown);
}

} // namespace unrealc
