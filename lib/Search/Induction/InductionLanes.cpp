//===- InductionLanes.cpp - The search for an induction -------------------===//

#include "InductionLanes.h"

#include "Families.h"
#include "unrealc/Check/Induction.h"
#include "unrealc/Search/Invariants.h"
#include "unrealc/Support/Log.h"

#include <deque>

namespace unrealc::search {
namespace {

/// Tries each family of runs with each invariant, one part at a step.
class FindInduction : public Strategy {
public:
  FindInduction(const Wiring &Links, Turning What, const Deadline &Limit)
      : Strategy(Limit), Links(Links), What(What),
        Invariants(candidateInvariants(Links.Arch, *Ctx)) {}

  Outcome step() override;

private:
  struct Attempt {
    RunFamily Family;
    Induction Parts;
    /// How many of Order are proved.
    unsigned Proved = 0;
    /// For one check. It grows each time that the attempt is put off.
    uint64_t Ticks = 3'000'000;
  };
  /// The cheapest first.
  static constexpr std::array<Induction::Part, 3> Order{
      Induction::Limit, Induction::Base, Induction::Step};

  void addScenario();
  Validity checkWith(const Attempt &Try, Induction::Part Which,
                     Counterexample Helpers);
  Validity provePart(Attempt &Try, Induction::Part Which);
  void dropHelpers(Attempt &Try, Induction::Part Which);

  const Wiring &Links;
  Turning What;
  std::shared_ptr<Context> Ctx = std::make_shared<Context>();
  std::vector<Formula> Invariants;
  unsigned NextScenario = 0;
  std::deque<Attempt> Open, PutOff;
  /// Many families share R(0) or R(infinity), and so fail alike.
  std::set<std::tuple<Induction::Part, unsigned, unsigned, HighBits>>
      FailedEnds;
  bool HasChecked = false;
};

} // namespace

void FindInduction::addScenario() {
  Work.spend(100 * Links.Arch.Signals.size());
  for (const RunFamily &Family : familiesOf(Links.Arch, NextScenario++, What))
    for (Formula Invariant : Invariants)
      Open.push_back({Family, {Ctx, Invariant, {}}});
}

Validity FindInduction::checkWith(const Attempt &Try, Induction::Part Which,
                                  Counterexample Helpers) {
  if (!std::exchange(HasChecked, true))
    logProgress("trying an induction");
  Induction Parts = Try.Parts;
  Parts.Helpers[Which] = std::move(Helpers);
  Work.spend(2'000 + 20 * Links.Arch.Signals.size());
  return checkPart(Links.Arch, byInduction(Try.Family.run(), std::move(Parts)),
                   Which, Effort(Work, Try.Ticks))
      .Outcome;
}

Validity FindInduction::provePart(Attempt &Try, Induction::Part Which) {
  std::tuple End(Which, Try.Family.Scenario, Try.Parts.Invariant.id(),
                 Which == Induction::Base ? Try.Family.After
                                          : Try.Family.Before);
  if (FailedEnds.count(End))
    return Validity::Invalid;
  for (const Counterexample &Helpers : helpersFor(Links, Try.Family, Which)) {
    Validity Result = checkWith(Try, Which, Helpers);
    if (Result == Validity::Valid)
      Try.Parts.Helpers[Which] = Helpers;
    if (Result != Validity::Invalid)
      return Result;
  }
  if (Which != Induction::Step)
    FailedEnds.insert(End);
  return Validity::Invalid;
}

void FindInduction::dropHelpers(Attempt &Try, Induction::Part Which) {
  Counterexample &Kept = Try.Parts.Helpers[Which];
  for (size_t Index = Kept.Runs.size(); Index-- > 0;) {
    Counterexample Fewer = Kept;
    Fewer.Runs.erase(Fewer.Runs.begin() + Index);
    if (checkWith(Try, Which, Fewer) == Validity::Valid)
      Kept = std::move(Fewer);
  }
}

Strategy::Outcome FindInduction::step() {
  if (Open.empty() && NextScenario < Links.Arch.Scenarios.size()) {
    addScenario();
    return Outcome::Going;
  }
  if (Open.empty()) {
    std::swap(Open, PutOff);
    return Open.empty() ? Outcome::Exhausted : Outcome::Going;
  }
  Attempt Try = std::move(Open.front());
  Open.pop_front();
  Validity Result = provePart(Try, Order[Try.Proved]);
  constexpr uint64_t MostTicks = 1'000'000'000;
  if (Result == Validity::Undecided && (Try.Ticks *= 6) < MostTicks)
    PutOff.push_back(Try);
  if (Result != Validity::Valid)
    return Outcome::Going;
  if (++Try.Proved < Order.size()) {
    // With both ends proved, the step is worth more.
    Try.Ticks *= Order[Try.Proved] == Induction::Step ? 6 : 1;
    Open.push_front(std::move(Try));
    return Outcome::Going;
  }
  for (Induction::Part Which : Order)
    dropHelpers(Try, Which);
  Found = byInduction(Try.Family.run(), std::move(Try.Parts));
  return Outcome::Refuted;
}

void addInductionLanes(Agenda &Lanes, const Wiring &Links) {
  // A machine is easier to read, so the smallest ones get the first chance.
  constexpr uint64_t Delay = 400'000;
  auto Add = [&](StringRef Name, Turning What, unsigned Weight) {
    Lanes.add(
        {("induction on when " + Name).str(), NoIndex, Weight, Weight * Delay,
         [&Lanes, &Links, What](uint64_t) {
           return std::make_unique<FindInduction>(Links, What, Lanes.limit());
         },
         Team::Infinite});
  };
  Add("faults begin", Turning::FaultsBegin, 1);
  Add("faults end", Turning::FaultsEnd, 4);
  Add("an input changes", Turning::InputChanges, 4);
}

} // namespace unrealc::search
