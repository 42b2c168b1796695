//===- ExternalSolver.cpp - Ask another program ---------------------------===//

#include "unrealc/Solver/ExternalSolver.h"

#include "llvm/Support/Program.h"

#include <csignal>
#include <cstring>

using namespace unrealc;
using Ending = ProcessResult::Ending;

static std::string installAdvice(const ExternalSolver &Solver) {
  if (Solver.Program.empty())
    return ("name the program of " + Solver.Name + " with -solver-path").str();
  return ("install " + Solver.Name + " with 'apt install " + Solver.Program +
          "', or name its program with -solver-path")
      .str();
}

static Expected<std::string> locate(const ExternalSolver &Solver,
                                    StringRef Path) {
  StringRef Wanted = Path.empty() ? Solver.Program : Path;
  // A name with a slash comes back as it is.
  if (llvm::ErrorOr<std::string> Found = llvm::sys::findProgramByName(Wanted))
    return *Found;
  return makeError("cannot find '" + Wanted + "' on PATH; " +
                   installAdvice(Solver));
}

static std::string quoteReply(const ProcessResult &Reply) {
  constexpr size_t MaxQuoted = 200;
  std::string Both = Reply.Errors + Reply.Output;
  StringRef Text = StringRef(Both).trim();
  if (Text.empty())
    return "it printed nothing";
  return ("it printed '" + Text.take_front(MaxQuoted) +
          (Text.size() > MaxQuoted ? "...'" : "'"))
      .str();
}

static std::string describeFailure(const ExternalSolver &Solver,
                                   const ProcessResult &Reply) {
  std::string Code = std::to_string(Reply.Code);
  std::string Check = "; check that this program is " + Solver.Name.str() +
                      ", or name another with -solver-path";
  if (Reply.How == Ending::TooMuchOutput)
    return "was stopped for printing without end" + Check;
  if (Reply.How == Ending::Exited)
    return "gave no answer that we know (exit code " + Code +
           "): " + quoteReply(Reply) + Check;

  std::string Signal = "signal " + Code + " (" + strsignal(Reply.Code) + ")";
  constexpr int FromOutside[] = {SIGKILL, SIGTERM, SIGINT, SIGHUP, SIGXCPU};
  if (llvm::is_contained(FromOutside, Reply.Code))
    return "was killed by " + Signal +
           "; if the machine ran out of memory, lower -solver-memory or the "
           "bounds";
  return "crashed with " + Signal + ": " + quoteReply(Reply) +
         "; try more -solver-memory, other bounds, or another build with "
         "-solver-path";
}

Expected<Answer> unrealc::ask(const ExternalSolver &Solver, Writer Query,
                              const SolverOptions &Options) {
  Expected<std::string> Program = locate(Solver, Options.Path);
  if (!Program)
    return Program.takeError();
  std::vector<std::string> Command = {*Program};
  llvm::append_range(Command, Solver.Arguments);

  Expected<ProcessResult> Reply =
      runProcess(Command, Query, Options.Limits, Solver.Environment);
  if (!Reply)
    return makeError(toString(Reply.takeError()) + "; " +
                     installAdvice(Solver));
  if (Reply->How == Ending::OutOfTime)
    return Answer::OutOfTime;
  if (std::optional<Answer> Known = Solver.Read(*Reply))
    return *Known;
  return makeError(Solver.Name + " ('" + *Program + "') " +
                   describeFailure(Solver, *Reply));
}
