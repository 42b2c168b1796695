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

#include "unrealc/Transforms/CompareViews.h"
#include "llvm/ADT/StringExtras.h"
#include "llvm/Support/Format.h"
#include <cmath>
#include <list>

using namespace unrealc;

/// The share of the timeout that a query gets at its first attempt.
constexpr double FirstSliceShare = 1.0 / 20;
constexpr double ShortestSlice = 0.5;
/// Most files need no restriction, and their flags are then the plain ones.
constexpr double PlainHeadStart = 0.4;

namespace {
/// A solver for queries that count only what a prefix settles.
struct PrefixSolver {
  StringRef Name;
  Stage Takes;
  Expected<Answer> (*Ask)(const Module &, const SolverOptions &);
};

/// The queries with one set of restrictions, whose other bounds grow.
class QueryFamily {
public:
  QueryFamily(const Task &Work, PrefixSolver Solver, PassOptions Given,
              double HeadStart)
      : Spent(HeadStart), IsUsers(HeadStart == 0), Work(Work), Solver(Solver),
        Given(std::move(Given)), Start(Work.Arch), Least(leastBounds()),
        Most(mostBounds()),
        Schedule(Least, Most,
                 std::max(ShortestSlice, Work.Solving.Solver.Limits.Seconds *
                                             FirstSliceShare)) {}

  /// Asks one query, for at most \p Seconds. Gives its flags if it is true.
  Expected<std::optional<std::string>> tryNext(double Seconds, bool IsAlone);
  void report(std::vector<std::string> &Reasons) const;
  unsigned greatestDepth() const { return Most.Depth; }

  /// With the head start that the others have.
  double Spent;
  bool IsDone = false;

private:
  Bounds leastBounds() const;
  Bounds mostBounds() const;
  PassOptions optionsFor(const Bounds &Within) const;
  Expected<Module> compile(const Bounds &Within);
  Expected<Answer> ask(const Module &Query, double Seconds);
  void record(const Bounds &Within, Answer Reply);
  std::string flagsOf(const Bounds &Within) const {
    return unrealc::flagsOf(optionsFor(Within), Solver.Takes);
  }

  /// A WS1S query covers every depth, and does not interleave.
  bool isUnrolled() const { return Solver.Takes == Stage::Cnf; }

  bool IsUsers;
  const Task &Work;
  PrefixSolver Solver;
  PassOptions Given;
  /// As far as all its queries are lowered alike.
  Module Start;
  bool IsRestricted = !restrictionsFor(Work.Arch, Given).empty();
  Bounds Least, Most;
  BoundSchedule Schedule;
  /// The greatest bounds whose query is false.
  std::vector<Bounds> Cleared;
  /// The least bounds that ran out of time, memory, or room in a query.
  std::vector<Bounds> TooSlow, TooHungry, TooLarge;
};
} // namespace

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

/// The user's, and if that gives no bounds, cheaper ones. Each only restricts
/// the environment or strengthens the system.
static std::list<QueryFamily> familiesFor(const Task &Work,
                                          PrefixSolver Solver) {
  const PassOptions &Given = Work.Lowering;
  std::list<QueryFamily> Families;
  Families.emplace_back(Work, Solver, Given, 0);
  if (Given.Depth || Given.Paths || Given.Branches || Given.Interleave ||
      !restrictionFlags(Given).empty() || !prefixCanRefute(Work.Arch))
    return Families;
  const Architecture &Arch = Work.Arch;
  if (!llvm::errorToBool(checkViewsCompare(Arch))) {
    PassOptions Cheap = Given;
    Cheap.Unlimited = Cheap.HoldInputs = true;
    Families.emplace_back(Work, Solver, Cheap, PlainHeadStart);
    // Where the gates are quantified can make a second of a minute, either way.
    if (Solver.Takes == Stage::Cnf &&
        std::exchange(Cheap.Tseitin.ScopeGates, false))
      Families.emplace_back(Work, Solver, Cheap, PlainHeadStart);
  }
  constexpr size_t MostFamilies = 5;
  std::vector<bool> Mentioned = Arch.mentionedSignals();
  for (SignalId Id = 0; Id < Arch.Signals.size() &&
                        Families.size() < MostFamilies && !Arch.hasMessages();
       ++Id) {
    if (Arch.Signals[Id].Kind != SignalKind::Input ||
        Arch.Signals[Id].Bit != 0 || !Mentioned[Id])
      continue;
    PassOptions Branched = Given;
    Branched.Branches = {{"", Arch.nameOf(Id).str(), 1}};
    Families.emplace_back(Work, Solver, Branched,
                          PlainHeadStart * (Families.size() - 0.5));
  }
  return Families;
}

static Expected<Conclusion> solveByPrefixes(const Task &Work,
                                            PrefixSolver Solver) {
  Stopwatch Clock;
  double Timeout = Work.Solving.Solver.Limits.Seconds;
  std::list<QueryFamily> Families = familiesFor(Work, Solver);
  warnOfUnsettled(Work.Arch, Families.front().greatestDepth(), Work.Diags);
  while (Clock.seconds() < Timeout) {
    QueryFamily &Due = *std::min_element(
        Families.begin(), Families.end(),
        [](const QueryFamily &A, const QueryFamily &B) {
          return std::pair(A.IsDone, A.Spent) < std::pair(B.IsDone, B.Spent);
        });
    if (Due.IsDone)
      break;
    auto Flags = Due.tryNext(Timeout - Clock.seconds(), Families.size() == 1);
    if (!Flags)
      return Flags.takeError();
    if (*Flags)
      return Conclusion{Verdict::Unrealizable,
                        {Solver.Name.str() +
                         " found that every implementation fails within " +
                         **Flags + "."}};
  }
  Conclusion Unknown;
  for (const QueryFamily &Family : Families)
    Family.report(Unknown.Reasons);
  llvm::raw_string_ostream OS(Unknown.Reasons.emplace_back());
  if (Clock.seconds() >= Timeout)
    OS << "The time is up (-timeout=" << llvm::format("%g", Timeout) << "). ";
  OS << (Work.Lowering.Guide ? "The search has a checked proof, which the "
                               "solver did not confirm."
         : prefixCanRefute(Work.Arch)
             ? "The specification may be realizable, or need other bounds."
             : "No finite prefix breaks a guarantee, so no bounds would help.");
  return Unknown;
}

Expected<Conclusion> unrealc::solveWithDepQbf(const Task &Work) {
  auto Ask = [](const Module &Query, const SolverOptions &Options) {
    return askDepQbf(std::get<Cnf>(Query), Options);
  };
  return solveByPrefixes(Work, {"DepQBF", Stage::Cnf, Ask});
}

Expected<Conclusion> unrealc::solveWithMona(const Task &Work) {
  if (!Work.Lowering.Guide && (Work.Lowering.Depth || Work.Solving.MaxDepth ||
                               Work.Lowering.Interleave))
    return makeError("-solver=mona covers every depth at once, so it takes no "
                     "-depth, -max-depth or -interleave");
  auto Ask = [](const Module &Query, const SolverOptions &Options) {
    return askMona(std::get<S1sQuery>(Query), Options);
  };
  return solveByPrefixes(Work, {"MONA", Stage::Ws1s, Ask});
}
