//===- AskMona.cpp - Decide WS1S with MONA --------------------------------===//

#include "unrealc/Solver/ExternalSolver.h"

#include "unrealc/Target/Formats.h"

#include <csignal>

using namespace unrealc;
using Ending = ProcessResult::Ending;

/// MONA exits with 0 whatever it finds, so the first line is the answer.
static std::optional<Answer> readMonaReply(const ProcessResult &Reply) {
  StringRef Text = StringRef(Reply.Output).ltrim();
  if (Text.contains("*** out of memory") || Text.contains("BDD too large"))
    return Answer::OutOfMemory;
  // It aborts when its BDD table is full, and a pipe then loses the message.
  if (Reply.How == Ending::Signalled && Reply.Code == SIGABRT && Text.empty() &&
      Reply.Errors.empty())
    return Answer::OutOfMemory;
  if (Reply.How != Ending::Exited || Reply.Code != 0)
    return std::nullopt;
  StringRef FirstLine = Text.split('\n').first;
  if (FirstLine == "Formula is valid")
    return Answer::True;
  if (FirstLine == "Formula is unsatisfiable")
    return Answer::False;
  return std::nullopt;
}

Expected<Answer> unrealc::askMona(const S1sQuery &Query,
                                  const SolverOptions &Options) {
  return ask(
      {"MONA", "mona", {"-q", "/dev/stdin"}, readMonaReply},
      [&](raw_ostream &OS) { emitMona(Query, OS); }, Options);
}
