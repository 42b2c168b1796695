//===- QbfBackend.cpp - A verdict from QBF queries ------------------------===//

#include "unrealc/Driver/Backends.h"
#include "unrealc/Driver/PrefixWarnings.h"
#include "unrealc/IR/Temporal.h"
#include "unrealc/Solver/BoundSchedule.h"
#include "unrealc/Solver/DepQbf.h"
#include "unrealc/Support/Limits.h"
#include "unrealc/Support/Log.h"
#include "unrealc/Support/Stopwatch.h"
#include "unrealc/Support/Text.h"

#include "llvm/ADT/StringExtras.h"
#include "llvm/Support/Format.h"

using namespace unrealc;

/// The share of the timeout that a query gets at its first attempt.
constexpr double FirstSliceShare = 1.0 / 20;
constexpr double ShortestSlice = 0.5;

namespace {
class QbfBackend {
public:
  explicit QbfBackend(const Task &Work) : Work(Work), Ranked(Work.Arch) {}

  Expected<Conclusion> solve();

private:
  Bounds leastBounds() const;
  Bounds mostBounds(Bounds Least) const;
  Expected<Module> compile(const Bounds &Within);
  Expected<Answer> ask(const Module &Query, double Slice);
  void record(const Bounds &Within, Answer Reply);
  std::string flagsOf(const Bounds &Within) const;
  Conclusion giveUp() const;

  double timeout() const { return Work.Solving.Solver.Limits.Seconds; }
  double timeLeft() const { return timeout() - Clock.seconds(); }

  const Task &Work;
  Module Ranked;
  Stopwatch Clock;
  /// The greatest bounds whose query is false.
  std::vector<Bounds> Cleared;
  /// The least bounds that ran out of time, memory, or room in a query.
  std::vector<Bounds> TooSlow, TooHungry, TooLarge;
};
} // namespace

Bounds QbfBackend::leastBounds() const {
  const PassOptions &Given = Work.Lowering;
  unsigned Depth = defaultDepth(Ranked);
  Depth = std::min(Depth, Work.Solving.MaxDepth.value_or(Depth));
  return {Given.Depth.value_or(Depth), Given.Paths.value_or(1),
          Given.Interleave};
}

Bounds QbfBackend::mostBounds(Bounds Least) const {
  Bounds Most = Least;
  if (!prefixCanRefute(Work.Arch))
    return Most;
  // Past the look-ahead, more steps change nothing.
  if (!Work.Lowering.Depth && !reachOf(Work.Arch.requirements()).Bounded)
    Most.Depth = Work.Solving.MaxDepth.value_or(
        std::max(Least.Depth, limits::LookAhead));
  if (!Work.Lowering.Paths && !Work.Lowering.Branches) {
    Most.Paths = limits::Branches;
    Most.Interleave = true;
  }
  return Most;
}

Expected<Module> QbfBackend::compile(const Bounds &Within) {
  PassOptions Options = Work.Lowering;
  Options.Depth = Within.Depth;
  Options.Paths = Within.Paths;
  Options.Interleave = Within.Interleave;
  Module Query = Ranked;
  if (Error Failure = Work.Passes.lower(Query, Stage::Cnf, Options))
    return Failure;
  return Query;
}

Expected<Answer> QbfBackend::ask(const Module &Query, double Slice) {
  SolverOptions Options = Work.Solving.Solver;
  Options.Limits.Seconds = std::min(Slice, timeLeft());
  Stopwatch Solving;
  Expected<Answer> Reply = askDepQbf(std::get<Cnf>(Query), Options);
  Work.Passes.charge("DepQBF", Solving.seconds());
  return Reply;
}

static void addLeast(std::vector<Bounds> &Least, const Bounds &New) {
  if (llvm::none_of(Least, [&](const Bounds &Old) { return New.covers(Old); }))
    Least.push_back(New);
}

void QbfBackend::record(const Bounds &Within, Answer Reply) {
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
std::string QbfBackend::flagsOf(const Bounds &Within) const {
  const auto &Branches = Work.Lowering.Branches;
  return "-depth=" + std::to_string(Within.Depth) + " " +
         (Branches ? branchFlag(*Branches)
                   : "-paths=" + std::to_string(Within.Paths)) +
         (Within.Interleave ? " -interleave" : "");
}

Conclusion QbfBackend::giveUp() const {
  Conclusion Unknown;
  auto Report = [&](const Twine &What, ArrayRef<Bounds> List) {
    std::vector<std::string> Flags;
    for (const Bounds &Within : List)
      Flags.push_back(flagsOf(Within));
    if (!Flags.empty())
      Unknown.Reasons.push_back((What + " " + listed(Flags) + ".").str());
  };
  Report("No counterexample exists within", Cleared);
  Report("DepQBF ran out of time at", TooSlow);
  Report("DepQBF ran out of memory (-solver-memory=" +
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

Expected<Conclusion> QbfBackend::solve() {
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
      return Conclusion{
          Verdict::Unrealizable,
          {"DepQBF found that every implementation fails within " +
           flagsOf(Next->Within) + "."}};
    record(Next->Within, *Reply);
    if (*Reply == Answer::OutOfMemory)
      Schedule.exclude(Next->Within);
    Schedule.finish(*Next, Trying.seconds(), *Reply == Answer::OutOfTime);
  }
  return giveUp();
}

Expected<Conclusion> unrealc::solveWithDepQbf(const Task &Work) {
  return QbfBackend(Work).solve();
}
