//===- unreal-check.cpp - Verify a certificate or a protocol --------------===//

#include "OutputFlags.h"
#include "Tool.h"

#include "unrealc/Certificate/Certificate.h"
#include "unrealc/Check/Checker.h"
#include "unrealc/Support/OutputFile.h"
#include "unrealc/Support/Text.h"
#include "unrealc/Support/TimeLimit.h"

#include "unrealc/Driver/ProtocolFile.h"
#include "llvm/Support/CommandLine.h"

using namespace unrealc;

namespace {
class CheckCommand {
public:
  Expected<ExitCode> run() const;

private:
  Error checkFlags() const;
  Expected<ExitCode> judge(const Architecture &Arch, StringRef Text,
                           TimeLimit &Time) const;
  Expected<ExitCode>
  judge(const std::shared_ptr<const SourceFile> &Specification,
        const FrontendOptions &Options,
        const std::shared_ptr<const SourceFile> &Protocol,
        const SourceFile *Certificate, TimeLimit &Time) const;

  cl::opt<std::string> Input{cl::Positional, cl::desc("FILE")};
  cl::opt<std::string> Claim{cl::Positional, cl::desc("CERTIFICATE|PROTOCOL")};
  cl::opt<std::string> Invariants{cl::Positional, cl::desc("CERTIFICATE")};
  FrontendFlags Reading;
  MemoryFlag Memory;
  cl::opt<std::string> Dimacs{
      "dimacs", cl::desc("Write the SAT query for another solver"),
      cl::value_desc("file")};
  cl::opt<bool> Json{"json",
                     cl::desc("Print the result on a protocol as JSON")};
  cl::opt<std::string> Report{
      "report", cl::desc("Write the result on a protocol as an HTML page"),
      cl::value_desc("file")};
  cl::opt<double> Timeout{"timeout",
                          cl::desc("Give up after this long (default never)"),
                          cl::value_desc("seconds"), cl::init(Deadline::Never)};
};
} // namespace

static Expected<ExitCode> conclude(bool IsValid, const Twine &Reason) {
  if (Error Failure = writeOutput("-", [&](raw_ostream &OS) {
        OS << (IsValid ? "VALID\n" : "INVALID\n") << printable(Reason.str())
           << '\n';
      }))
    return Failure;
  return IsValid ? ExitCode::Success : ExitCode::Unexpected;
}

Error CheckCommand::checkFlags() const {
  if (Input.empty())
    return makeError("expected a specification; see -help");
  if ((Input == "-") + (Claim == "-") + (Invariants == "-") > 1)
    return makeError("only one file can be standard input");
  if (!(Timeout > 0))
    return makeError("-timeout must be more than 0 seconds");
  if (Dimacs == "-")
    return makeError("-dimacs needs a file name");
  if (Report == "-")
    return makeError("-report needs a file name");
  std::vector<std::string> Inputs = Reading.behaviourFiles();
  Inputs.insert(Inputs.end(), {Input, Claim, Invariants});
  return checkOutputs(Inputs, {&Dimacs, &Report});
}

Expected<ExitCode> CheckCommand::judge(const Architecture &Arch, StringRef Text,
                                       TimeLimit &Time) const {
  Deadline Limit(Time.remaining());
  Expected<Proof> Read = readCertificate(Arch, Text);
  if (!Read) {
    Time.lift();
    return conclude(false, toString(Read.takeError()));
  }

  if (!std::holds_alternative<FiniteRuns>(*Read) && !Dimacs.empty())
    return makeError("-dimacs needs a certificate of kind 'prefix': infinite "
                     "runs have no SAT query");

  std::string Query;
  llvm::raw_string_ostream QueryStream(Query);
  CheckResult Result = check(Arch, *Read, Effort(Limit),
                             {/*AuditTicks=*/Effort::Endless,
                              Dimacs.empty() ? nullptr : &QueryStream});
  Time.lift();
  if (Result.Outcome == Validity::Undecided)
    return makeError(Result.Reason);
  if (!Query.empty())
    if (Error Failure =
            writeOutput(Dimacs, [&](raw_ostream &OS) { OS << Query; }))
      return Failure;
  if (!Result.Accepted)
    return conclude(false, Result.Reason);
  std::string What = match(
      **Result.Accepted,
      [](const FiniteRuns &Own) {
        return counted(Own.Runs.size(), "run") + " of " +
               counted(Own.Depth, "step");
      },
      [](const InfiniteRuns &Own) {
        return counted(Own.Runs.size(), "run") + " of a machine with " +
               counted(Own.Depth, "state");
      },
      [](const Induction &) {
        return std::string("the base, the step and the limit of the induction");
      },
      [](const Counterplay &) {
        return std::string("the environment's strategy");
      });
  return conclude(true, "no system survives " + What);
}

Expected<ExitCode>
CheckCommand::judge(const std::shared_ptr<const SourceFile> &Specification,
                    const FrontendOptions &Options,
                    const std::shared_ptr<const SourceFile> &Protocol,
                    const SourceFile *Certificate, TimeLimit &Time) const {
  if (!Dimacs.empty())
    return makeError(Protocol ? "-dimacs needs a certificate, but '" +
                                    Protocol->name() + "' is a protocol"
                              : "-dimacs needs a certificate of kind 'prefix'");
  std::optional<ProtocolJudgement> Judged;
  if (Error Failure = judgeProtocolFile(Specification, Options, Protocol,
                                        Deadline(Time.remaining()),
                                        llvm::errs(), Certificate)
                          .moveInto(Judged))
    return Failure;
  Time.lift();
  if (!Judged)
    return ExitCode::Failure;
  // One output that fails must not cost the other.
  Error Unsaved = writeOutput("-", [&](raw_ostream &OS) {
    Json ? Judged->printJson(OS) : Judged->printText(OS);
  });
  if (!Report.empty())
    Unsaved = joinErrors(
        std::move(Unsaved),
        writeOutput(Report, [&](raw_ostream &OS) { Judged->printPage(OS); }));
  if (Error Failure = joinErrors(std::move(Unsaved), Judged->unfinished()))
    return Failure;
  if (Judged->isUnknown())
    return ExitCode::Failure;
  return Judged->isValid() ? ExitCode::Success : ExitCode::Unexpected;
}

Expected<ExitCode> CheckCommand::run() const {
  FrontendOptions Options;
  if (Error Failure = checkFlags())
    return Failure;
  if (Error Failure = Memory.apply())
    return Failure;
  TimeLimit Time(Timeout,
                 [] { return fail("the check is undecided: time ran out"); });
  if (Error Failure = Reading.read(Options))
    return Failure;
  std::shared_ptr<const SourceFile> Specification, Proof, Last;
  if (Error Failure = SourceFile::open(Input).moveInto(Specification))
    return Failure;
  if (Claim.empty())
    return judge(Specification, Options, nullptr, nullptr, Time);
  if (Error Failure = SourceFile::open(Claim).moveInto(Proof))
    return Failure;
  if (!Invariants.empty())
    if (Error Failure = SourceFile::open(Invariants).moveInto(Last))
      return Failure;
  if (looksLikeProtocol(*Proof))
    return judge(Specification, Options, Proof, Last.get(), Time);
  if (Last)
    return makeError("the second of three files must be a protocol, but '" +
                     Proof->name() + "' is read as a certificate");
  if (isAssurance(Proof->text()))
    return judge(Specification, Options, nullptr, Proof.get(), Time);
  if (Json || !Report.empty())
    return makeError("-json and -report need a protocol, but '" +
                     Proof->name() + "' is read as a certificate");

  Diagnostics Diags(Specification, llvm::errs());
  std::optional<Architecture> Arch = readSpecification(Diags, Options);
  if (!Arch)
    return ExitCode::Failure;
  return judge(*Arch, Proof->text(), Time);
}

int main(int Argc, char **Argv) {
  return runTool("unreal-check", [&] {
    CheckCommand Command;
    cl::ParseCommandLineOptions(
        Argc, Argv,
        "Verifies a certificate of unrealizability, or a protocol\n");
    return Command.run();
  });
}
