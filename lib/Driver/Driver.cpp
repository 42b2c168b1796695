//===- Driver.cpp - What the programs do ----------------------------------===//

#include "unrealc/Driver/Driver.h"
#include "unrealc/Aiger/Protocols.h"
#include "unrealc/Analysis/InformationFork.h"
#include "unrealc/Certificate/Certificate.h"
#include "unrealc/Diagnose/Vacuity.h"
#include "unrealc/Driver/Backends.h"
#include "unrealc/Portfolio/Prove.h"
#include "unrealc/Support/Limits.h"
#include "unrealc/Support/Log.h"
#include "unrealc/Support/Stopwatch.h"
#include "unrealc/Support/TimeLimit.h"
#include "llvm/ADT/ScopeExit.h"
#include "llvm/ADT/StringExtras.h"
#include "llvm/Support/WithColor.h"

using namespace unrealc;

using Reader = function_ref<std::optional<Module>(Diagnostics &)>;
using Action =
    function_ref<Expected<ExitCode>(Module &, Pipeline &, Diagnostics &)>;

static Expected<ExitCode> runJob(const Job &Work, Reader Read, Action Act) {
  logProgress("reading " + Work.Input);
  Stopwatch Reading;
  auto File = SourceFile::open(Work.Input);
  if (!File)
    return File.takeError();
  Diagnostics Diags(*File, llvm::errs());
  std::optional<Module> M = Read(Diags);
  if (!M)
    return ExitCode::Failure;

  Pipeline Passes(Work.Trace, llvm::errs());
  Passes.charge("input", Reading.seconds());
  if (Work.Trace.Statistics && stageOf(*M) == Stage::Source)
    llvm::errs() << "information fork: "
                 << describeInformationFork(std::get<Architecture>(*M)) << '\n';
  Expected<ExitCode> Result = Act(*M, Passes, Diags);
  Passes.printTimes();
  return Result;
}

static Expected<ExitCode> write(const Job &Work, Pipeline &Passes, Writer Write,
                                ExitCode Code = ExitCode::Success) {
  Stopwatch Writing;
  if (Work.Stream)
    Write(*Work.Stream);
  else if (Error Failure = writeOutput(Work.Output, Write))
    return Failure;
  Passes.charge("output", Writing.seconds());
  return Code;
}

/// Fixes the depth before a pass can prune the formula that sets it.
static PassOptions withDepth(PassOptions Options, const Module &M) {
  if (!Options.Depth)
    Options.Depth = defaultDepth(M);
  return Options;
}

/// Writes \p M in the format of Work.Emit.
static Expected<ExitCode> lowerAndWrite(const Job &Work, Module &M,
                                        Pipeline &Passes,
                                        const PassOptions &Options) {
  const Emitter &Format = *Work.Emit;
  if (Error Failure = Passes.lower(M, Format.From, Options))
    return Failure;
  if (Format.Check)
    if (Error Failure = Format.Check(M))
      return Failure;
  if (!Format.Unroll)
    return write(Work, Passes, [&](raw_ostream &OS) {
      if (!restrictionFlags(Options).empty() &&
          (Format.From == Stage::Cnf || Format.Name == "mona"))
        OS << (Format.From == Stage::Cnf ? "c" : "#")
           << " flags: " << flagsOf(Options, Format.From) << '\n';
      Format.Print(M, OS);
    });
  Expected<std::string> Text =
      Format.Unroll(std::get<Architecture>(M), *Options.Depth);
  if (!Text)
    return Text.takeError();
  return write(Work, Passes, [&](raw_ostream &OS) { OS << *Text; });
}

Expected<ExitCode> unrealc::emit(const CompileJob &Work, Module &M,
                                 Pipeline &Passes, Diagnostics &Diags) {
  PassOptions Options = Work.Lowering;
  if (Work.Solving.Guided) {
    auto Lacking = takeBoundsFromProof(std::get<Architecture>(M), Work.Solving,
                                       Work.Emit->From, Options);
    if (!Lacking)
      return Lacking.takeError();
    if (!Lacking->empty())
      return makeError("nothing was written. " + llvm::join(*Lacking, " "));
  }
  Options = withDepth(Options, M);
  if (Work.Emit->From == Stage::Qbf || Work.Emit->From == Stage::Cnf ||
      Work.Emit->Unroll)
    warnOfUnsettled(std::get<Architecture>(M), *Options.Depth, Diags);
  if (Work.Emit->From == Stage::Ws1s)
    warnOfUnsettled(std::get<Architecture>(M), limits::LookAhead + 1, Diags);
  return lowerAndWrite(Work, M, Passes, Options);
}

static Error saveCertificate(const CompileJob &Work, const Architecture &Arch,
                             const Conclusion &Found, Diagnostics &Diags) {
  if (!Work.Certificate)
    return Error::success();
  if (Found.Assured)
    return writeOutput(*Work.Certificate, [&](raw_ostream &OS) {
      writeCertificate(Arch, *Found.Assured, OS);
    });
  if (!Found.proof()) {
    Diags.warning({}, Found.synthesized()
                          ? "the protocol's invariants were not found in time, "
                            "so no certificate was written"
                          : "there is no proof, so no certificate was written");
    return Error::success();
  }
  return writeOutput(*Work.Certificate, [&](raw_ostream &OS) {
    writeCertificate(Arch, *Found.proof(), OS);
  });
}

static Error saveProtocol(const CompileJob &Work, const Architecture &Arch,
                          const Conclusion &Found, Diagnostics &Diags) {
  if (!Work.Protocol)
    return Error::success();
  if (!Found.synthesized()) {
    Diags.warning({}, "no protocol was synthesised, so none was written");
    return Error::success();
  }
  if (Found.HasNoStatements && !StringRef(*Work.Protocol).endswith(".aag"))
    return makeError("the protocol cannot be written in this file's names; ask "
                     "for a file that ends in .aag");
  return writeOutput(*Work.Protocol, [&](raw_ostream &OS) {
    if (StringRef(*Work.Protocol).endswith(".aag"))
      writeAigerProtocol(Arch, *Found.synthesized(), OS);
    else
      OS << Found.Protocol;
  });
}

static Error saveReport(const CompileJob &Work, const Architecture &Arch,
                        const Conclusion &Found) {
  if (!Work.Report)
    return Error::success();
  return writeOutput(*Work.Report,
                     [&](raw_ostream &OS) { printPage(Arch, Found, OS); });
}

static Expected<ExitCode> conclude(const CompileJob &Work,
                                   const Architecture &Arch, Conclusion Found,
                                   Pipeline &Passes, Diagnostics &Diags) {
  if (Work.Solving.Repairs && Work.Json && !Found.Mended)
    Found.Mended.emplace();
  // One output that fails must not cost the others.
  Error Unsaved = saveCertificate(Work, Arch, Found, Diags);
  Unsaved =
      joinErrors(std::move(Unsaved), saveProtocol(Work, Arch, Found, Diags));
  Unsaved = joinErrors(std::move(Unsaved), saveReport(Work, Arch, Found));
  auto Print = [&](raw_ostream &OS) {
    if (Work.Json)
      printJson(Arch, Found, OS);
    else
      printText(Arch, Found, OS);
  };
  bool Unexpected = Work.Expect && *Work.Expect != Found.verdict();
  Expected<ExitCode> Code =
      write(Work, Passes, Print,
            Unexpected ? ExitCode::Unexpected : ExitCode::Success);
  if (Unsaved)
    return joinErrors(std::move(Unsaved), Code.takeError());
  return Code;
}

/// Concludes while the work goes on in another thread, or cannot go on.
static ExitCode concludeEarly(const CompileJob &Work, const Architecture &Arch,
                              const Conclusion &Known) {
  Pipeline Passes({}, llvm::errs());
  Diagnostics Diags(llvm::cantFail(SourceFile::decode(Work.Input, "")),
                    llvm::errs());
  Expected<ExitCode> Code = conclude(Work, Arch, Known, Passes, Diags);
  if (Code)
    return *Code;
  Diags.error({}, toString(Code.takeError()));
  return ExitCode::Failure;
}

static Expected<ExitCode> solve(const CompileJob &Work, Module &M,
                                Pipeline &Passes, Diagnostics &Diags,
                                TimeLimit &Limit) {
  // A verdict may take long, and must then have somewhere to go.
  if (!Work.Stream)
    if (Error Failure = checkWritable(Work.Output))
      return Failure;
  const auto &Arch = std::get<Architecture>(M);
  auto Report = [&](const Conclusion &Known) {
    return concludeEarly(Work, Arch, Known);
  };
  auto Settle = [&](const Conclusion &Known) {
    Limit.sayInstead([Report, Known] { return Report(Known); });
  };
  auto Show = [&](Conclusion &Known) {
    // If this fails, so will the last write, which reports it.
    if (!Work.Json && !Work.Stream && Work.Output == "-")
      llvm::consumeError(writeOutput(
          "-", [&](raw_ostream &OS) { printSoFar(Arch, Known, OS); }));
  };
  auto Conclude = [&](const Conclusion &Found) {
    Limit.lift();
    return conclude(Work, Arch, Found, Passes, Diags);
  };
  // The last words must not outlive the architecture.
  auto Lift = llvm::make_scope_exit([&] { Limit.lift(); });
  bool Searches = Work.Solver->Asks == Stage::Source;
  Settle(Searches
             ? outOfTime()
             : Finding(
                   {"The queries ran out of time; -timeout gives them more."}));
  PassOptions Lowering = Work.Lowering;
  SolveOptions Solving = Work.Solving;
  Solving.WantsInvariants = Work.Certificate.has_value();
  if (double &Seconds = Solving.Solver.Limits.Seconds; Searches)
    Seconds = std::min(Seconds, Limit.remaining());
  if (Solving.Guided) {
    Stopwatch Searching;
    auto Lacking =
        takeBoundsFromProof(Arch, Solving, Work.Solver->Asks, Lowering);
    if (!Lacking)
      return Lacking.takeError();
    Passes.charge("search", Searching.seconds());
    if (!Lacking->empty())
      return Conclude(Finding(*Lacking));
    Solving.Solver.Limits.Seconds =
        std::max(0.1, Solving.Solver.Limits.Seconds - Searching.seconds());
  }
  Expected<Conclusion> Found =
      Work.Solver->Solve({Arch, Work.Frontend, Lowering, Solving, Passes, Diags,
                          Report, Settle, Show});
  if (!Found)
    return Found.takeError();
  if (Found->verdict() != Verdict::Unrealizable) {
    Settle(*Found);
    warnOfVacuity(Arch, Diags);
  }
  return Conclude(*Found);
}

Expected<ExitCode> unrealc::compile(const CompileJob &Work) {
  TimeLimit Limit(Work.Seconds, [&] {
    if (!Work.Emit) {
      Conclusion Unread = outOfTime();
      Unread.Reasons = {
          "Reading the file ran out of time; -timeout gives it more."};
      return concludeEarly(Work, Architecture(), Unread);
    }
    llvm::WithColor::error(llvm::errs(), "unrealc")
        << "time ran out before the output was complete\n";
    return ExitCode::Failure;
  });
  auto Read = [&](Diagnostics &Diags) -> std::optional<Module> {
    return readSpecification(Diags, Work.Frontend);
  };
  return runJob(Work, Read,
                [&](Module &M, Pipeline &Passes, Diagnostics &Diags) {
                  if (!Work.Emit)
                    return solve(Work, M, Passes, Diags, Limit);
                  Expected<ExitCode> Code = emit(Work, M, Passes, Diags);
                  Limit.lift();
                  return Code;
                });
}

Expected<ExitCode> unrealc::optimize(const Job &Work,
                                     ArrayRef<const Pass *> Passes) {
  auto Act = [&](Module &M, Pipeline &Runner,
                 Diagnostics &) -> Expected<ExitCode> {
    PassOptions Options = withDepth(Work.Lowering, M);
    if (Error Failure = Runner.run(Passes, M, Options))
      return Failure;
    if (Work.Emit)
      return lowerAndWrite(Work, M, Runner, Options);
    return write(Work, Runner, [&](raw_ostream &OS) { printModule(M, OS); });
  };
  return runJob(Work, parseModule, Act);
}
