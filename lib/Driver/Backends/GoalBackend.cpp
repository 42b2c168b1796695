//===- GoalBackend.cpp - A verdict from a QPTL query ----------------------===//

#include "unrealc/Driver/Backends.h"
#include "unrealc/Solver/ExternalSolver.h"
#include "unrealc/Support/Stopwatch.h"
#include "unrealc/Target/Formats.h"

#include "llvm/Support/Format.h"

using namespace unrealc;

static Conclusion conclude(Answer Reply, const ProcessLimits &Limits) {
  switch (Reply) {
  case Answer::True:
    return Finding(SolversWord(),
                   {"GOAL found that every implementation fails on some run."});
  case Answer::False:
    return Finding(
        {"GOAL found that no counterexample has so few runs.",
         "The specification may be realizable, or need more -paths."});
  case Answer::OutOfTime: {
    std::string Reason;
    llvm::raw_string_ostream(Reason)
        << llvm::format("GOAL ran out of time (-timeout=%g).", Limits.Seconds);
    return Finding({Reason});
  }
  case Answer::OutOfMemory:
    return Finding({"GOAL ran out of memory (-solver-memory=" +
                    std::to_string(Limits.Megabytes) + ")."});
  }
  llvm_unreachable("unknown answer");
}

Expected<Conclusion> unrealc::solveWithGoal(const Task &Work) {
  Module Lowered = Work.Arch;
  if (Error Failure = Work.Passes.lower(Lowered, Stage::Qptl, Work.Lowering))
    return Failure;
  const auto &Query = std::get<QptlQuery>(Lowered);
  if (Error Failure = checkFitsGoal(Query))
    return Failure;

  Stopwatch Solving;
  Expected<Answer> Reply = askGoal(
      [&](raw_ostream &OS) { emitGoal(Query, OS); }, Work.Solving.Solver);
  Work.Passes.charge("GOAL", Solving.seconds());
  if (!Reply)
    return Reply.takeError();
  return conclude(*Reply, Work.Solving.Solver.Limits);
}
