//===- AskDepQbf.cpp - Solve a QBF with DepQBF ----------------------------===//

#include "unrealc/Solver/ExternalSolver.h"

using namespace unrealc;

/// An answer counts only if the text and the exit code agree.
static std::optional<Answer> readDepQbfReply(const ProcessResult &Reply) {
  if (StringRef(Reply.Errors).contains("could not allocate memory"))
    return Answer::OutOfMemory;
  if (Reply.How != ProcessResult::Ending::Exited)
    return std::nullopt;
  StringRef Text = StringRef(Reply.Output).trim();
  if (Reply.Code == 10 && Text == "SAT")
    return Answer::True;
  if (Reply.Code == 20 && Text == "UNSAT")
    return Answer::False;
  return std::nullopt;
}

Expected<Answer> unrealc::askDepQbf(const Cnf &Query,
                                    const SolverOptions &Options) {
  const char *Sound =
      Options.EliminatesClauses ? "--dep-man=simple" : "--no-qbce-dynamic";
  return ask(
      {"DepQBF", "depqbf", {Sound}, readDepQbfReply},
      [&](raw_ostream &OS) { print(Query, OS); }, Options);
}
