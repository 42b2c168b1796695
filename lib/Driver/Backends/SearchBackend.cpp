//===- SearchBackend.cpp - The search, for a person at a terminal ---------===//

#include "unrealc/Driver/Backends.h"
#include "unrealc/Portfolio/Prove.h"
#include "unrealc/Support/OutOfMemory.h"
#include "unrealc/Support/Stopwatch.h"

#include "Progress.h"
#include "unrealc/Diagnose/Repairs.h"
#include "unrealc/Portfolio/Judge.h"
#include <csignal>

namespace unrealc {
namespace {

constexpr uint64_t DiagnosisTicks = 10'000'000, ArgumentTicks = 2'500'000,
                   WidthTicks = 30'000'000;

/// While it lives, the first Ctrl-C stops a deadline, and a second the program.
class InterruptGuard {
public:
  explicit InterruptGuard(Deadline &Limit) {
    Target = &Limit;
    Before = std::signal(SIGINT, stop);
    if (Before == SIG_IGN)
      std::signal(SIGINT, SIG_IGN);
  }
  InterruptGuard(const InterruptGuard &) = delete;
  InterruptGuard &operator=(const InterruptGuard &) = delete;
  ~InterruptGuard() { std::signal(SIGINT, Before); }

private:
  static void stop(int) {
    // `timeout` and some shells deliver one interrupt twice, in quick
    // succession.
    double Now = Target->elapsed();
    if (!Target->wasStopped())
      StoppedAt = Now;
    Target->stop();
    if (Now > StoppedAt + 0.2) {
      std::signal(SIGINT, Before);
      std::raise(SIGINT);
    }
  }

  static inline Deadline *Target = nullptr;
  static inline std::atomic<double> StoppedAt{0};
  static inline void (*Before)(int) = nullptr;
};

} // namespace

static void addRepairs(const Task &Work, ProofOptions Options,
                       const Deadline &Limit, Conclusion &Found,
                       Conclusion &Known) {
  if (Work.Arch.Weakened) {
    Work.Diags.warning(
        {}, "a hyper formula was left out, so no repair can be checked");
    return;
  }
  if (enginesOf(Team::Building, Work.Solving.Engines).empty())
    Work.Diags.warning({}, "a repair needs a protocol, and few are found "
                           "without the engine 'shapes'");
  // Bounds that suit this design need not suit a changed one.
  Options.MinDepth = 1;
  Options.MaxDepth.reset();
  Options.Engines = Work.Solving.Engines;
  Stopwatch Repairing;
  Effort Trying(Limit, Work.Solving.MaxTicks.value_or(Effort::Endless));
  Found.Mended = findRepairs(Work.Arch, *Found.proof(), Options, Trying,
                             [&](const Repairs &SoFar) {
                               Found.Mended = SoFar;
                               if (Work.Show)
                                 Work.Show(Found);
                               Known = Found;
                               if (Work.Settle)
                                 Work.Settle(Known);
                             });
  Work.Passes.charge("repair", Repairing.seconds());
}

ProofOptions proofOptionsOf(const SolveOptions &Solving) {
  ProofOptions Options;
  Options.MaxDepth = Solving.MaxDepth;
  Options.Threads = Solving.Threads;
  Options.CheckTicks = Solving.MaxTicks.value_or(Effort::Endless);
  Options.Engines =
      Solving.Synthesizes
          ? Solving.Engines
          : enginesOf({Team::Finite, Team::Infinite}, Solving.Engines);
  return Options;
}

static JudgeOptions judgeOptionsOf(const SolveOptions &Solving) {
  JudgeOptions Options;
  Options.Engines = Solving.Engines;
  Options.Threads = Solving.Threads;
  Options.WantsInvariants = Solving.WantsInvariants;
  Options.KeepsGoing = Solving.KeepsGoing;
  return Options;
}

static void noteMissingEngines(const SolveOptions &Solving, Finding &Found) {
  if (Found.verdict() == Verdict::Unknown &&
      Solving.Engines.size() < engines().size())
    Found.Reasons.emplace_back(
        "-only or -without left out engines that might decide it.");
}

/// \p Known is what to report if memory runs out.
static Expected<Finding> judgeGiven(const Task &Work, const Deadline &Limit,
                                    ProgressLines *Progress,
                                    Conclusion &Known) {
  if (Work.Solving.Repairs)
    Work.Diags.warning({}, "all outputs are given, so no repair is sought");
  JudgeOptions Options = judgeOptionsOf(Work.Solving);
  Options.OnNews = [&](ArrayRef<GuaranteeResult> Results, size_t Changed) {
    if (Progress)
      Progress->show(Work.Arch, Results,
                     Results[Changed].Status != GuaranteeResult::Unknown);
    Known.Guarantees = Results;
    Finding Late = outOfTime();
    Late.Guarantees = Results;
    if (Work.Settle)
      Work.Settle(std::move(Late));
  };
  Expected<Finding> Found = judgeProtocol(
      Work.Arch, Options,
      Effort(Limit, Work.Solving.MaxTicks.value_or(Effort::Endless)));
  Work.Passes.charge("search", Limit.elapsed());
  if (Found)
    noteMissingEngines(Work.Solving, *Found);
  return Found;
}

Expected<Conclusion> solveWithSearch(const Task &Work) {
  ProofOptions Options = proofOptionsOf(Work.Solving);
  Options.MinDepth = Work.Lowering.Depth.value_or(1);
  if (Work.Lowering.Depth)
    Options.MaxDepth = Work.Lowering.Depth;
  Options.Reading = &Work.Reading;
  ProgressLines Progress(llvm::errs());
  if (Work.Solving.OwnsTerminal && llvm::errs().is_displayed())
    Options.OnProgress = [&](const SearchProgress &Now) { Progress.show(Now); };

  Deadline Limit(Work.Solving.Solver.Limits.Seconds);
  std::optional<InterruptGuard> Guard;
  if (Work.Solving.OwnsTerminal)
    Guard.emplace(Limit);
  Conclusion Known = outOfMemory();
  std::optional<LastWords> Starved;
  if (Work.Report)
    Starved.emplace([&] { return Work.Report(Known); });
  if (Work.Arch.hasRules() && Work.Arch.isClosed())
    return judgeGiven(Work, Limit, Options.OnProgress ? &Progress : nullptr,
                      Known);
  Effort Searching(Limit, Work.Solving.MaxTicks.value_or(Effort::Endless));
  Expected<Conclusion> Found =
      prove(Work.Arch, Options, Effort(Searching, Effort::Endless));
  Work.Passes.charge("search", Limit.elapsed());
  if (Found)
    noteMissingEngines(Work.Solving, *Found);
  if (Found && Found->synthesized() && Work.Solving.WantsInvariants) {
    Known = *Found;
    if (Work.Settle)
      Work.Settle(Known);
    Expected<Finding> Again =
        judgeProtocol(*Found->synthesized(), judgeOptionsOf(Work.Solving),
                      Effort(Limit, Options.CheckTicks));
    if (!Again)
      return Again.takeError();
    Found->Assured = std::move(Again->Assured);
  }
  if (Found && Found->proof()) {
    Stopwatch Explaining;
    Known = *Found;
    if (Work.Settle) {
      Known.Reasons.emplace_back("There was not enough time to explain it.");
      Work.Settle(Known);
      Known.Reasons.pop_back();
    }
    Known.Reasons.emplace_back("There was not enough memory to explain it.");
    Found->OfLinks = decideWidth(Work.Arch, *Found, Options,
                                 WidthTicks + Searching.spent() / 4, Limit);
    if (Work.Arch.hasRules())
      Found->Reasons.emplace_back(
          "Some outputs are given, and no choice of the others helps.");
    Diagnosis Causes = diagnose(Work.Arch, *Found->proof(),
                                Work.Solving.Engines, DiagnosisTicks, Limit);
    Found->Why =
        explain(Work.Arch, *Found->proof(), Causes, ArgumentTicks, Limit);
    Work.Passes.charge("explain", Explaining.seconds());
    Options.OnProgress = nullptr;
    Progress.erase();
    if (Work.Solving.Repairs)
      addRepairs(Work, Options, Limit, *Found, Known);
  }
  return Found;
}

} // namespace unrealc
