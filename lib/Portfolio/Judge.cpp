//===- Judge.cpp - The verdict on a given protocol ------------------------===//
// Each guarantee of each scenario is a goal, on which the engines race. What
// one finds goes to the checker at once, so that each result stands by itself.

#include "unrealc/Portfolio/Judge.h"
#include "Realize.h"
#include "Scheduler.h"
#include "unrealc/Engines/Engines.h"
#include "unrealc/Engines/InvariantPool.h"
#include "unrealc/Engines/ShortRuns.h"
#include "unrealc/Model/Delivery.h"
#include "unrealc/Model/NormalForm.h"
#include "unrealc/Support/Limits.h"
#include "unrealc/Support/Log.h"
#include <set>

namespace unrealc {

using namespace search;

char Refusal::ID;

/// One for each place in the file and scenario.
static std::vector<GuaranteeResult> goalsOf(const Architecture &Arch) {
  std::vector<GuaranteeResult> All;
  for (unsigned Scenario = 0; Scenario < Arch.Scenarios.size(); ++Scenario) {
    std::map<std::pair<uint32_t, uint32_t>, size_t> Places;
    for (const auto &Each :
         llvm::enumerate(Arch.Scenarios[Scenario].Guarantees)) {
      SourceRange Range = Each.value().Range;
      size_t Place =
          Range.isValid()
              ? Places.try_emplace({Range.Begin, Range.End}, All.size())
                    .first->second
              : All.size();
      if (Place == All.size())
        All.push_back({{Scenario, {}}});
      All[Place].Of.Guarantees.push_back(Each.index());
    }
  }
  return All;
}

/// \p Result is the last check of \p Arch, after those of its goals.
static Expected<Finding> verdictOf(const Architecture &Arch,
                                   const ProtocolResult &Result) {
  if (Result.Outcome == Validity::Invalid)
    return llvm::make_error<Refusal>(Result.Reason);
  if (!Result.Accepted)
    return Finding({"The given protocol is undecided: " + Result.Reason + "."});
  if (Arch.Weakened)
    return Finding({"The given protocol meets the rest of the specification, "
                    "but a hyper formula was left out."});
  return Finding(*Result.Accepted,
                 {"The given protocol meets the specification on every run."});
}

namespace {
class Judge {
public:
  Judge(const Architecture &Arch, const JudgeOptions &Options, Effort &Work)
      : Arch(Arch), Options(Options), Work(Work), Links(Arch),
        Negations(negateScenarios(Arch, Ctx)), Asked{Links, Negations,
                                                     std::nullopt},
        Results(goalsOf(Arch)), HasInvariant(Results.size()),
        ClearFor(Results.size()), Lanes(Work) {
    Asked.Checking = checking();
    Asked.Shared = &Pool;
    Asked.MostTicks = Work.left();
    Lanes.OnTurn = [this](Lane &Own, double, Reply Answer) {
      onTurn(Own, std::move(Answer));
    };
  }

  Expected<Finding> run();

private:
  CheckOptions checking() const {
    return Options.AlwaysAudits ? CheckOptions{Effort::Endless}
                                : CheckOptions::after(Work.spent());
  }
  bool isOpen(size_t Index) const {
    return Results[Index].Status == GuaranteeResult::Unknown;
  }
  bool isAnyOpen() const {
    return llvm::any_of(llvm::seq<size_t>(0, Results.size()),
                        [&](size_t Index) { return isOpen(Index); });
  }
  /// The subject of the lane that asks about all open goals of \p Scenario.
  unsigned wholeOf(unsigned Scenario) const {
    return Results.size() + Scenario;
  }
  void addAttempts(Team Side, const Question &About, unsigned Subject,
                   double Weight, double Clock);
  void addGoal(unsigned Index, double Clock);
  void addWhole(unsigned Scenario);
  void onTurn(Lane &Own, Reply Answer);
  void settle(size_t Index, GuaranteeResult::Kind Status, unsigned Depth);
  void takeRun(Trace Found, unsigned Subject);
  void takeInvariant(Invariant Claim, unsigned Subject);
  void takeProof(const Checked<Goal> &Accepted);
  void refuse(const Twine &What);
  Expected<Finding> conclude(std::optional<SearchEnd> End);
  Expected<Finding> brokenBy(Trace Found);

  const Architecture &Arch;
  const JudgeOptions &Options;
  Effort &Work;
  Wiring Links;
  Context Ctx;
  std::vector<Formula> Negations;
  Question Asked;
  std::vector<GuaranteeResult> Results;
  std::vector<bool> HasInvariant;
  /// By goal: the last depth that it had while it was open.
  std::vector<unsigned> ClearFor;
  std::vector<Checked<Goal>> Proved;
  std::vector<Invariant> Invariants;
  InvariantPool Pool;
  /// The shortest run so far that breaks a guarantee.
  std::optional<Trace> Broken;
  unsigned BrokenGuarantee = 0;
  std::string Flaw;
  /// Once the verdict is clear, the rest gets until then.
  uint64_t Until = Effort::Endless;
  bool HasBug = false;
  Scheduler Lanes;
};
} // namespace

void Judge::addAttempts(Team Side, const Question &About, unsigned Subject,
                        double Weight, double Clock) {
  for (const EngineRow &Row : enginesOf(Side, Options.Engines))
    for (Attempt &Try : Row.Plan(About)) {
      Try.Weight *= Weight;
      double Start = Clock + Try.Delay;
      Lanes.add({Side, Subject, std::move(Try), nullptr, Row.Name, About.Loop},
                Start);
    }
}

void Judge::addGoal(unsigned Index, double Clock) {
  // Bugs are likelier with faults, and a proof with faults mostly does without.
  auto HasFaults = [](const Scenario &S) { return !S.Faults.empty(); };
  double Weight = !HasFaults(Arch.Scenarios[Results[Index].Of.Scenario]) &&
                          llvm::any_of(Arch.Scenarios, HasFaults)
                      ? 8
                      : 1;
  auto Build = [=](double Now) {
    Effort Building(Work.Limit);
    addAttempts(Team::Checking, withCircuit(Asked, Results[Index].Of, Building),
                Index, Weight, Now + Building.spent());
    Lanes.charge(Team::Checking, Building.spent());
  };
  if (!enginesOf(Team::Checking, Options.Engines).empty())
    Lanes.add({Team::Checking, Index, {}, Build}, Clock);
}

/// The exact check is mostly quickest on all guarantees at once. Each gets its
/// own later, so that a hard one does not hide the others.
void Judge::addWhole(unsigned Scenario) {
  Question Whole = Asked;
  Whole.About = {Scenario, {}};
  for (size_t Index = 0; Index < Results.size(); ++Index)
    if (isOpen(Index) && Results[Index].Of.Scenario == Scenario)
      llvm::append_range(Whole.About.Guarantees, Results[Index].Of.Guarantees);
  if (!Whole.About.Guarantees.empty())
    addAttempts(Team::Exact, Whole, wholeOf(Scenario), 1, 0);
}

void Judge::refuse(const Twine &What) {
  Flaw = ("internal error: the checker refused " + What).str();
  Lanes.finish(SearchEnd::Refuted);
}

void Judge::settle(size_t Index, GuaranteeResult::Kind Status, unsigned Depth) {
  bool IsNews = isOpen(Index);
  Results[Index].Status = Status;
  Results[Index].Depth = Depth;
  bool Waits = Options.WantsInvariants && !HasBug &&
               Status == GuaranteeResult::Holds && !HasInvariant[Index];
  unsigned Scenario = Results[Index].Of.Scenario;
  bool IsLast = llvm::none_of(Results, [&](const GuaranteeResult &Other) {
    return Other.Of.Scenario == Scenario &&
           Other.Status == GuaranteeResult::Unknown;
  });
  Lanes.drop([&](const Lane &Other) {
    return (Other.Subject == Index && (!Waits || Other.Side == Team::Exact)) ||
           (IsLast && Other.Subject == wholeOf(Scenario));
  });
  // After a bug, the others go on only while results keep coming.
  HasBug |= Status == GuaranteeResult::Broken;
  if (IsNews && HasBug && !Options.KeepsGoing)
    Until = Work.spent() + 6'000'000;
  if (IsNews && Options.OnNews)
    Options.OnNews(Results, Index);
}

void Judge::takeRun(Trace Found, unsigned Subject) {
  // No certificate can hold it.
  if (Found.Steps.size() > limits::LookAhead + 1)
    return;
  std::vector<bool> AreBroken = brokenGuarantees(Arch, Found);
  // The checker knows more of a prefix: that an idle fault stays low, say.
  bool TriesAll = Subject == wholeOf(Found.Scenario) &&
                  !llvm::is_contained(AreBroken, true);
  const std::vector<Requirement> &All =
      Arch.Scenarios[Found.Scenario].Guarantees;
  Proof Claim = proofBy(choicesOf(Arch, Found));
  Architecture Part = Arch;
  std::optional<unsigned> Shown;
  for (size_t Index = 0; Index < Results.size(); ++Index) {
    const Goal &Of = Results[Index].Of;
    if (Of.Scenario != Found.Scenario ||
        (Index != Subject && !TriesAll &&
         llvm::none_of(Of.Guarantees,
                       [&](unsigned Own) { return AreBroken[Own]; })))
      continue;
    std::vector<Requirement> &Kept =
        Part.Scenarios[Of.Scenario].Guarantees = {};
    for (unsigned Own : Of.Guarantees)
      Kept.push_back(All[Own]);
    CheckResult Result = check(Part, Claim, Effort(Work.Limit), checking());
    if (Result.Outcome == Validity::Invalid && !TriesAll)
      return refuse("the run: " + Result.Reason);
    if (Result.Accepted && Results[Index].Status == GuaranteeResult::Holds)
      return refuse("nothing, but a guarantee both holds and is broken");
    if (Result.Accepted &&
        (isOpen(Index) || Found.Steps.size() < Results[Index].Depth))
      settle(Index, GuaranteeResult::Broken, Found.Steps.size());
    if (Result.Accepted)
      Shown = Of.Guarantees[0];
  }
  if (!Shown)
    return;
  if (Subject == wholeOf(Found.Scenario))
    addWhole(Found.Scenario);
  auto Rank = [](const Trace &T) {
    return std::tuple(T.LoopStart.has_value(), T.Steps.size(), T.Scenario);
  };
  if (!Broken || Rank(Found) < Rank(*Broken)) {
    Broken = std::move(Found);
    BrokenGuarantee = *Shown;
  }
}

void Judge::takeInvariant(Invariant Claim, unsigned Subject) {
  logProgress("checking " + Twine(Claim.Clauses.size()) + " clauses");
  GoalResult Result =
      checkInvariant(Arch, Claim, Effort(Work.Limit), checking());
  if (Result.Outcome == Validity::Invalid)
    return refuse("the invariant: " + Result.Reason);
  if (!Result.Accepted)
    return;
  HasInvariant[Subject] = true;
  Pool.add(Claim);
  Invariants.push_back(std::move(Claim));
  takeProof(*Result.Accepted);
}

void Judge::takeProof(const Checked<Goal> &Accepted) {
  if (!Accepted.isAbout(Arch))
    return refuse("a proof about another design");
  Proved.push_back(Accepted);
  llvm::DenseSet<unsigned> Shown(Accepted->Guarantees.begin(),
                                 Accepted->Guarantees.end());
  for (size_t Index = 0; Index < Results.size(); ++Index)
    if (const Goal &Of = Results[Index].Of;
        Of.Scenario == Accepted->Scenario &&
        llvm::all_of(Of.Guarantees,
                     [&](unsigned Own) { return Shown.contains(Own); })) {
      if (Results[Index].Status == GuaranteeResult::Broken)
        return refuse("nothing, but a guarantee both holds and is broken");
      settle(Index, GuaranteeResult::Holds, 0);
    }
  if (!isAnyOpen())
    Until = std::min(Until, 4 * Work.spent() + 200'000'000);
}

void Judge::onTurn(Lane &Own, Reply Answer) {
  const unsigned Subject = Own.Subject;
  auto Log = [&](StringRef What) {
    std::string Place =
        Subject < Results.size()
            ? "guarantee " +
                  std::to_string(Results[Subject].Of.Guarantees[0] + 1) +
                  " of " + Arch.Scenarios[Results[Subject].Of.Scenario].Name
            : Arch.Scenarios[Subject - Results.size()].Name;
    logProgress(Own.EngineName + ", " + Place + ", " + Own.Try.Name() + ": " +
                What + " after " + Twine(Own.Started->ticks()) + " ticks");
  };
  match(
      Answer,
      [&](Working Progress) {
        if (Subject >= Results.size() || !isOpen(Subject) ||
            Progress.HoldsUpTo <= Results[Subject].Depth)
          return;
        ClearFor[Subject] = Results[Subject].Depth = Progress.HoldsUpTo;
        if (Options.OnNews)
          Options.OnNews(Results, Subject);
      },
      [&](Exhausted &) { Log("none"); },
      [&](Trace &Found) {
        Log("a run");
        takeRun(std::move(Found), Subject);
      },
      [&](Invariant &Claim) {
        Log("an invariant");
        takeInvariant(std::move(Claim), Subject);
      },
      [&](Checked<Goal> &Accepted) {
        Log("a proof");
        takeProof(Accepted);
      },
      // No design was asked about.
      [](Cleared) {}, [](Drafted &) {}, [](Proof &) {},
      [](Checked<Proof> &) {});
  if (Work.spent() >= Until)
    Lanes.finish(SearchEnd::OutOfTicks);
}

Expected<Finding> Judge::brokenBy(Trace Found) {
  bool IsCutShort = Work.spent() >= Until;
  Deadline Shortening(Work.Limit.remaining() / 2, &Work.Limit);
  Architecture Part = Arch;
  unsigned Clear = NoIndex;
  for (Scenario &S : Part.Scenarios)
    S.Guarantees.clear();
  for (auto [Each, Steps] : llvm::zip(Results, ClearFor)) {
    if (Each.Status != GuaranteeResult::Broken)
      continue;
    Clear = std::min(Clear, Steps);
    for (unsigned Own : Each.Of.Guarantees)
      Part.Scenarios[Each.Of.Scenario].Guarantees.push_back(
          Arch.Scenarios[Each.Of.Scenario].Guarantees[Own]);
  }
  Found = shortestBreak(Part, std::move(Found), Clear,
                        Effort(Shortening, 10'000'000 + Work.spent() / 4));
  logProgress("shortened");
  // The verdict is known, so its last check must not fail for want of time.
  Deadline Never;
  CheckResult Result =
      check(Arch, proofBy(choicesOf(Arch, Found)), Effort(Never), checking());
  if (Result.Outcome == Validity::Invalid)
    return makeError("internal error: the checker refused the run: " +
                     Result.Reason);
  if (!Result.Accepted)
    return Finding({"A run seems to break the given protocol, but its check "
                    "did not finish."});
  Finding Wrong(Arch, *Result.Accepted);
  Wrong.Reasons = {
      "The given protocol breaks the specification. Another might meet it."};
  std::vector<bool> AreBroken = brokenGuarantees(Arch, Found);
  auto First = llvm::find(AreBroken, true);
  Wrong.BrokenGuarantee =
      First == AreBroken.end() ? BrokenGuarantee : First - AreBroken.begin();
  takeRun(Found, NoIndex);
  if (!Flaw.empty())
    return makeError(Flaw);
  if (IsCutShort && isAnyOpen())
    Wrong.Reasons.emplace_back(
        "The check stopped soon after this bug; -keep-going decides the rest.");
  Wrong.Broken = std::move(Found);
  return Wrong;
}

Expected<Finding> Judge::conclude(std::optional<SearchEnd> End) {
  if (Broken && Flaw.empty())
    return brokenBy(*Broken);
  if (!Flaw.empty())
    return makeError(Flaw);
  if (isAnyOpen())
    return Finding({"The given protocol is undecided.",
                    whyUndecided(End.value_or(SearchEnd::NoEngineLeft)).str()});
  Expected<Finding> Right = verdictOf(
      Arch, checkProtocol(Arch, Effort(Work.Limit), checking(), Proved));
  if (!Right || Right->verdict() != Verdict::Realizable)
    return Right;
  Right->Assured = {std::move(Invariants), {}};
  for (size_t Index = 0; Index < Results.size(); ++Index)
    if (!HasInvariant[Index])
      Right->Assured->Unaided.push_back(Results[Index].Of);
  return Right;
}

Expected<Finding> Judge::run() {
  // Each circuit takes about as long to build as the design took to read.
  double Pause = 200.0 * Arch.Ctx->size();
  std::vector<unsigned> Counts(Arch.Scenarios.size());
  for (const GuaranteeResult &Each : Results)
    ++Counts[Each.Of.Scenario];
  for (unsigned Index = 0; Index < Results.size(); ++Index) {
    addGoal(Index, Index * Pause);
    if (unsigned Count = Counts[Results[Index].Of.Scenario]; Count > 1) {
      Question One = Asked;
      One.About = Results[Index].Of;
      addAttempts(Team::Exact, One, Index, 4.0 * Count, 50'000'000);
    }
  }
  for (unsigned Scenario = 0; Scenario < Arch.Scenarios.size(); ++Scenario)
    addWhole(Scenario);
  Lanes.setShare(Team::Exact, shareOf(Team::Exact, Asked, 0));
  std::optional<SearchEnd> End = Lanes.run(Options.Threads);
  logProgress("judged after " + Twine(Work.spent()) + " ticks");
  Expected<Finding> Found = conclude(End);
  if (Found)
    Found->Guarantees = std::move(Results);
  return Found;
}

Expected<Finding> judgeProtocol(const Architecture &Arch,
                                const JudgeOptions &Options, Effort Work) {
  try {
    return Judge(Arch, Options, Work).run();
  } catch (const std::bad_alloc &) {
    return outOfMemory();
  }
}

Expected<Finding> judgeProtocol(const Architecture &Arch,
                                const Assurance &Claim, Effort Work) {
  std::set<std::pair<unsigned, unsigned>> Covered;
  auto Cover = [&](const Goal &Of) {
    for (unsigned Index : Of.Guarantees)
      Covered.insert({Of.Scenario, Index});
  };
  llvm::for_each(Claim.Unaided, Cover);
  std::vector<Checked<Goal>> Proved;
  const CheckOptions Audited{Effort::Endless};
  for (const Invariant &Each : Claim.Invariants) {
    GoalResult Result =
        checkInvariant(Arch, Each, Effort(Work, Effort::Endless), Audited);
    if (Result.Outcome == Validity::Invalid)
      return llvm::make_error<Refusal>("invariant " + Twine(Proved.size() + 1) +
                                       ": " + Result.Reason);
    if (!Result.Accepted)
      return verdictOf(Arch, {Result.Outcome, Result.Reason});
    Proved.push_back(*Result.Accepted);
    Cover(Each.Of);
  }
  std::vector<GuaranteeResult> Results = goalsOf(Arch);
  for (const GuaranteeResult &Each : Results)
    for (unsigned Index : Each.Of.Guarantees)
      if (!Covered.count({Each.Of.Scenario, Index}))
        return llvm::make_error<Refusal>("no invariant is about guarantee " +
                                         Twine(Index + 1) + " of scenario " +
                                         Arch.Scenarios[Each.Of.Scenario].Name);
  Expected<Finding> Found =
      verdictOf(Arch, checkProtocol(Arch, Effort(Work, Effort::Endless),
                                    Audited, Proved));
  if (Found && Found->verdict() == Verdict::Realizable) {
    for (GuaranteeResult &Each : Results)
      Each.Status = GuaranteeResult::Holds;
    Found->Guarantees = std::move(Results);
  }
  return Found;
}

} // namespace unrealc
