//===- QueryFamily.cpp - Queries whose bounds grow ------------------------===//

#include "QueryFamily.h"

#include "unrealc/IR/Temporal.h"
#include "unrealc/Support/Limits.h"
#include "unrealc/Support/Log.h"
#include "unrealc/Support/Stopwatch.h"
#include "unrealc/Support/Text.h"
#include "unrealc/Target/Formats.h"

#include <cmath>

using namespace unrealc;

/// The share of the timeout that a query gets at its first attempt.
constexpr double FirstSliceShare = 1.0 / 20;
constexpr double ShortestSlice = 0.5;

QueryFamily::QueryFamily(const Task &Work, PrefixSolver Solver,
                         PassOptions Given, double HeadStart)
    : Spent(HeadStart), IsUsers(HeadStart == 0), Work(Work), Solver(Solver),
      Given(std::move(Given)), Start(Work.Arch), Least(leastBounds()),
      Most(mostBounds()),
      Schedule(Least, Most,
               std::max(ShortestSlice, Work.Solving.Solver.Limits.Seconds *
                                           FirstSliceShare)) {}

Bounds QueryFamily::leastBounds() const {
  if (!isUnrolled())
    return {limits::LookAhead + 1, Given.Paths.value_or(1)};
  unsigned Depth = defaultDepth(Start);
  Depth = std::min(Depth, Work.Solving.MaxDepth.value_or(Depth));
  // One run has been tried without restrictions.
  return {Given.Depth.value_or(Depth), Given.Paths.value_or(IsUsers ? 1 : 2),
          Given.Interleave};
}

Bounds QueryFamily::mostBounds() const {
  Bounds Grown = Least;
  if (!prefixCanRefute(Work.Arch) || Given.Guide)
    return Grown;
  // Past the look-ahead, more steps change nothing.
  if (isUnrolled() && IsUsers && !Given.Depth &&
      !reachOf(Work.Arch.requirements()).Bounded)
    Grown.Depth = Work.Solving.MaxDepth.value_or(
        std::max(Least.Depth, limits::LookAhead));
  if (!Given.Paths && !Given.Branches) {
    Grown.Paths = limits::Branches;
    Grown.Interleave |= isUnrolled() && !IsRestricted;
  }
  return Grown;
}

PassOptions QueryFamily::optionsFor(const Bounds &Within) const {
  PassOptions Options = Given;
  Options.Depth = Within.Depth;
  Options.Paths = Within.Paths;
  Options.Interleave = Within.Interleave;
  return Options;
}

Expected<Module> QueryFamily::compile(const Bounds &Within) {
  if (!IsRestricted)
    if (Error Failure = Work.Passes.lower(Start, Stage::Ranked, Given))
      return Failure;
  Module Query = Start;
  if (Error Failure =
          Work.Passes.lower(Query, Solver.Takes, optionsFor(Within)))
    return Failure;
  if (const auto *Weak = std::get_if<S1sQuery>(&Query))
    if (Error Failure = checkMonaLimits(*Weak))
      return Failure;
  return Query;
}

Expected<Answer> QueryFamily::ask(const Module &Query, double Seconds) {
  SolverOptions Options = Work.Solving.Solver;
  Options.Limits.Seconds = Seconds;
  Options.EliminatesClauses = !IsRestricted;
  Stopwatch Solving;
  Expected<Answer> Reply = Solver.Ask(Query, Options);
  Work.Passes.charge(Solver.Name, Solving.seconds());
  return Reply;
}

static void addLeast(std::vector<Bounds> &Least, const Bounds &New) {
  if (llvm::none_of(Least, [&](const Bounds &Old) { return New.covers(Old); }))
    Least.push_back(New);
}

void QueryFamily::record(const Bounds &Within, Answer Reply) {
  bool IsFalse = Reply == Answer::False;
  logProgress(flagsOf(Within) + (IsFalse ? ": false" : ": no answer"));
  if (!IsFalse)
    return addLeast(Reply == Answer::OutOfTime ? TooSlow : TooHungry, Within);
  for (std::vector<Bounds> *List : {&Cleared, &TooSlow})
    llvm::erase_if(*List,
                   [&](const Bounds &Old) { return Within.covers(Old); });
  if (llvm::none_of(Cleared,
                    [&](const Bounds &Old) { return Old.covers(Within); }))
    Cleared.push_back(Within);
}

void QueryFamily::report(std::vector<std::string> &Reasons) const {
  auto Report = [&](const Twine &What, ArrayRef<Bounds> List) {
    std::vector<std::string> Flags;
    for (const Bounds &Within : List)
      Flags.push_back(flagsOf(Within));
    if (!Flags.empty())
      Reasons.push_back((What + " " + listed(Flags) + ".").str());
  };
  Report("No counterexample exists within", Cleared);
  Report(Solver.Name + " ran out of time at", TooSlow);
  Report(Solver.Name + " ran out of memory (-solver-memory=" +
             Twine(Work.Solving.Solver.Limits.Megabytes) + ") at",
         TooHungry);
  Report("The query is too large at", TooLarge);
}

Expected<std::optional<std::string>> QueryFamily::tryNext(double Seconds,
                                                          bool IsAlone) {
  std::optional<BoundSchedule::Attempt> Next = Schedule.next();
  IsDone = !Next;
  if (IsDone)
    return std::nullopt;
  // The last of a family has no limit of its own.
  if (!IsAlone && std::isinf(Next->Seconds))
    Next->Seconds = std::max(ShortestSlice, 2 * Spent);
  Stopwatch Trying;
  Expected<Module> Query = compile(Next->Within);
  if (!Query) {
    Spent += Trying.seconds();
    // Once the least bounds have compiled, only size can stop greater ones.
    if (Least.covers(Next->Within) && IsUsers)
      return Query.takeError();
    logProgress(flagsOf(Next->Within) + ": " + toString(Query.takeError()));
    addLeast(TooLarge, Next->Within);
    Schedule.exclude(Next->Within);
    return std::nullopt;
  }
  Expected<Answer> Reply =
      ask(*Query,
          std::min(Next->Seconds, std::max(0.01, Seconds - Trying.seconds())));
  Spent += Trying.seconds();
  if (!Reply)
    return Reply.takeError();
  if (*Reply == Answer::True)
    return flagsOf(Next->Within);
  record(Next->Within, *Reply);
  if (*Reply == Answer::OutOfMemory)
    Schedule.exclude(Next->Within);
  Schedule.finish(*Next, Trying.seconds(), *Reply == Answer::OutOfTime);
  return std::nullopt;
}
