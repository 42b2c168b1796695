//===- PrefixBackend.cpp - A verdict from QBF or WS1S queries -------------===//

#include "unrealc/Driver/Backends.h"
#include "unrealc/Driver/PrefixWarnings.h"
#include "unrealc/IR/Temporal.h"
#include "unrealc/Solver/AskDepQbf.h"
#include "unrealc/Solver/AskMona.h"
#include "unrealc/Solver/BoundSchedule.h"
#include "unrealc/Support/Limits.h"
#include "unrealc/Support/Log.h"
#include "unrealc/Support/Stopwatch.h"
#include "unrealc/Support/Text.h"
#include "unrealc/Target/Mona.h"

#include "llvm/ADT/StringExtras.h"
#include "llvm/Support/Format.h"

using namespace unrealc;

/// The share of the timeout that a query gets at its first attempt.
constexpr double FirstSliceShare = 1.0 / 20;
constexpr double ShortestSlice = 0.5;

namespace {
/// A solver for queries that count only what a prefix settles.
struct PrefixSolver {
  StringRef Name;
  Stage Takes;
  Expected<Answer> (*Ask)(const Module &, const SolverOptions &);
};

class PrefixBackend {
public:
  PrefixBackend(const Task &Work, PrefixSolver Solver)
      : Work(Work), Solver(Solver), Ranked(Work.Arch) {}

  Expected<Conclusion> solve();

private:
  Bounds leastBounds() const;
  Bounds mostBounds(Bounds Least) const;
  Expected<Module> compile(const Bounds &Within);
  Expected<Answer> ask(const Module &Query, double Slice);
  void record(const Bounds &Within, Answer Reply);
  std::string flagsOf(const Bounds &Within) const;
  Conclusion giveUp() const;

  /// A WS1S query covers every depth, and does not interleave.
  bool isUnrolled() const { return Solver.Takes == Stage::Cnf; }
  double timeout() const { return Work.Solving.Solver.Limits.Seconds; }
  double timeLeft() const { return timeout() - Clock.seconds(); }

  const Task &Work;
  PrefixSolver Solver;
  Module Ranked;
  Stopwatch Clock;
  /// The greatest bounds whose query is false.
  std::vector<Bounds> Cleared;
  /// The least bounds that ran out of time, memory, or room in a query.
  std::vector<Bounds> TooSlow, TooHungry, TooLarge;
};
} // namespace

Bounds PrefixBackend::leastBounds() const {
  const PassOptions &Given = Work.Lowering;
  if (!isUnrolled())
    return {limits::LookAhead + 1, Given.Paths.value_or(1)};
  unsigned Depth = defaultDepth(Ranked);
  Depth = std::min(Depth, Work.Solving.MaxDepth.value_or(Depth));
  return {Given.Depth.value_or(Depth), Given.Paths.value_or(1),
          Given.Interleave};
}

Bounds PrefixBackend::mostBounds(Bounds Least) const {
  Bounds Most = Least;
  if (!prefixCanRefute(Work.Arch))
    return Most;
  // Past the look-ahead, more steps change nothing.
  if (isUnrolled() && !Work.Lowering.Depth &&
      !reachOf(Work.Arch.requirements()).Bounded)
    Most.Depth = Work.Solving.MaxDepth.value_or(
        std::max(Least.Depth, limits::LookAhead));
  if (!Work.Lowering.Paths && !Work.Lowering.Branches) {
    Most.Paths = limits::Branches;
    Most.Interleave = isUnrolled();
  }
  return Most;
}

Expected<Module> PrefixBackend::compile(const Bounds &Within) {
  PassOptions Options = Work.Lowering;
  Options.Depth = Within.Depth;
  Options.Paths = Within.Paths;
  Options.Interleave = Within.Interleave;
  Module Query = Ranked;
  if (Error Failure = Work.Passes.lower(Query, Solver.Takes, Options))
    return Failure;
  if (const auto *Weak = std::get_if<S1sQuery>(&Query))
    if (Error Failure = checkMonaLimits(*Weak))
      return Failure;
  return Query;
}

Expected<Answer> PrefixBackend::ask(const Module &Query, double Slice) {
  SolverOptions Options = Work.Solving.Solver;
  Options.Limits.Seconds = std::min(Slice, timeLeft());
  Stopwatch Solving;
  Expected<Answer> Reply = Solver.Ask(Query, Options);
  Work.Passes.charge(Solver.Name, Solving.seconds());
  return Reply;
}

static void addLeast(std::vector<Bounds> &Least, const Bounds &New) {
  if (llvm::none_of(Least, [&](const Bounds &Old) { return New.covers(Old); }))
    Least.push_back(New);
}

void PrefixBackend::record(const Bounds &Within, Answer Reply) {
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

static std::string branchFlag(ArrayRef<Branching> Branches) {
  std::vector<std::string> Items;
  for (const Branching &B : Branches)
    Items.push_back(B.Scenario + (B.Scenario.empty() ? "" : ".") + B.Subject +
                    "=" + std::to_string(B.Exponent));
  return "-branch=" + llvm::join(Items, ",");
}

/// The options that repeat the query.
std::string PrefixBackend::flagsOf(const Bounds &Within) const {
  const auto &Branches = Work.Lowering.Branches;
  return (isUnrolled() ? "-depth=" + std::to_string(Within.Depth) + " " : "") +
         (Branches ? branchFlag(*Branches)
                   : "-paths=" + std::to_string(Within.Paths)) +
         (Within.Interleave ? " -interleave" : "");
}

Conclusion PrefixBackend::giveUp() const {
  Conclusion Unknown;
  auto Report = [&](const Twine &What, ArrayRef<Bounds> List) {
    std::vector<std::string> Flags;
    for (const Bounds &Within : List)
      Flags.push_back(flagsOf(Within));
    if (!Flags.empty())
      Unknown.Reasons.push_back((What + " " + listed(Flags) + ".").str());
  };
  Report("No counterexample exists within", Cleared);
  Report(Solver.Name + " ran out of time at", TooSlow);
  Report(Solver.Name + " ran out of memory (-solver-memory=" +
             Twine(Work.Solving.Solver.Limits.Megabytes) + ") at",
         TooHungry);
  Report("The query is too large at", TooLarge);

  std::string Last;
  llvm::raw_string_ostream OS(Last);
  if (timeLeft() <= 0)
    OS << "The time is up (-timeout=" << llvm::format("%g", timeout()) << "). ";
  OS << (prefixCanRefute(Work.Arch)
             ? "The specification may be realizable, or need other bounds."
             : "No finite prefix breaks a guarantee, so no bounds would help.");
  Unknown.Reasons.push_back(Last);
  return Unknown;
}

Expected<Conclusion> PrefixBackend::solve() {
  Bounds Least = leastBounds(), Most = mostBounds(Least);
  warnOfUnsettled(Work.Arch, Most.Depth, Work.Diags);
  if (Error Failure = Work.Passes.lower(Ranked, Stage::Ranked, Work.Lowering))
    return Failure;

  BoundSchedule Schedule(Least, Most,
                         std::max(ShortestSlice, timeout() * FirstSliceShare));
  while (timeLeft() > 0) {
    std::optional<BoundSchedule::Attempt> Next = Schedule.next();
    if (!Next)
      break;
    Stopwatch Trying;
    Expected<Module> Query = compile(Next->Within);
    if (!Query) {
      // Once the least bounds have compiled, only size can stop greater ones.
      if (Least.covers(Next->Within))
        return Query.takeError();
      logProgress(flagsOf(Next->Within) + ": " + toString(Query.takeError()));
      addLeast(TooLarge, Next->Within);
      Schedule.exclude(Next->Within);
      continue;
    }
    Expected<Answer> Reply = ask(*Query, Next->Seconds);
    if (!Reply)
      return Reply.takeError();
    if (*Reply == Answer::True)
      return Conclusion{Verdict::Unrealizable,
                        {Solver.Name.str() +
                         " found that every implementation fails within " +
                         flagsOf(Next->Within) + "."}};
    record(Next->Within, *Reply);
    if (*Reply == Answer::OutOfMemory)
      Schedule.exclude(Next->Within);
    Schedule.finish(*Next, Trying.seconds(), *Reply == Answer::OutOfTime);
  }
  return giveUp();
}

Expected<Conclusion> unrealc::solveWithDepQbf(const Task &Work) {
  auto Ask = [](const Module &Query, const SolverOptions &Options) {
    return askDepQbf(std::get<Cnf>(Query), Options);
  };
  return PrefixBackend(Work, {"DepQBF", Stage::Cnf, Ask}).solve();
}

Expected<Conclusion> unrealc::solveWithMona(const Task &Work) {
  if (Work.Lowering.Depth || Work.Solving.MaxDepth || Work.Lowering.Interleave)
    return makeError("-solver=mona covers every depth at once, so it takes no "
                     "-depth, -max-depth or -interleave");
  auto Ask = [](const Module &Query, const SolverOptions &Options) {
    return askMona(std::get<S1sQuery>(Query), Options);
  };
  return PrefixBackend(Work, {"MONA", Stage::Ws1s, Ask}).solve();
}
