//===- FindInduction.cpp - The search for an induction --------------------===//

#include "Families.h"
#include "unrealc/Check/Induction.h"
#include "unrealc/Engines/Engines.h"
#include "unrealc/Engines/Invariants.h"
#include "unrealc/Support/Log.h"

#include <deque>

namespace unrealc::search {
namespace {

/// Tries each family of runs with each invariant, one part at a step.
class FindInduction : public Engine {
public:
  FindInduction(const Wiring &Links, const Deadline &Limit)
      : Engine(Limit), Links(Links),
        Invariants(candidateInvariants(Links.Arch, *Ctx)) {}

  Reply step() override;

private:
  struct Candidate {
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
  Validity checkWith(const Candidate &Try, Induction::Part Which,
                     Counterexample Helpers);
  Validity provePart(Candidate &Try, Induction::Part Which);
  void dropHelpers(Candidate &Try, Induction::Part Which);

  const Wiring &Links;
  std::shared_ptr<Context> Ctx = std::make_shared<Context>();
  std::vector<Formula> Invariants;
  unsigned NextScenario = 0;
  std::deque<Candidate> Open, PutOff;
  /// Many families share R(0) or R(infinity), and so fail alike.
  std::set<std::tuple<Induction::Part, unsigned, unsigned, HighBits>>
      FailedEnds;
  bool HasChecked = false;
};

} // namespace

void FindInduction::addScenario() {
  Work.spend(100 * Links.Arch.Signals.size());
  for (const RunFamily &Family : familiesOf(Links.Arch, NextScenario++))
    for (Formula Invariant : Invariants)
      Open.push_back({Family, {Family.run(), Ctx, Invariant, {}}});
}

Validity FindInduction::checkWith(const Candidate &Try, Induction::Part Which,
                                  Counterexample Helpers) {
  if (!std::exchange(HasChecked, true))
    logProgress("trying an induction");
  Induction Parts = Try.Parts;
  Parts.Helpers[Which] = std::move(Helpers);
  Work.spend(2'000 + 20 * Links.Arch.Signals.size());
  return checkPart(Links.Arch, Parts, Which, Effort(Work, Try.Ticks)).Outcome;
}

Validity FindInduction::provePart(Candidate &Try, Induction::Part Which) {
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

void FindInduction::dropHelpers(Candidate &Try, Induction::Part Which) {
  Counterexample &Kept = Try.Parts.Helpers[Which];
  for (size_t Index = Kept.Runs.size(); Index-- > 0;) {
    Counterexample Fewer = Kept;
    Fewer.Runs.erase(Fewer.Runs.begin() + Index);
    if (checkWith(Try, Which, Fewer) == Validity::Valid)
      Kept = std::move(Fewer);
  }
}

Reply FindInduction::step() {
  if (Open.empty() && NextScenario < Links.Arch.Scenarios.size()) {
    addScenario();
    return Working();
  }
  if (Open.empty()) {
    std::swap(Open, PutOff);
    return Open.empty() ? Reply(Exhausted()) : Working();
  }
  Candidate Try = std::move(Open.front());
  Open.pop_front();
  Validity Result = provePart(Try, Order[Try.Proved]);
  constexpr uint64_t MostTicks = 1'000'000'000;
  if (Result == Validity::Undecided && (Try.Ticks *= 6) < MostTicks)
    PutOff.push_back(Try);
  if (Result != Validity::Valid)
    return Working();
  if (++Try.Proved < Order.size()) {
    // With both ends proved, the step is worth more.
    Try.Ticks *= Order[Try.Proved] == Induction::Step ? 6 : 1;
    Open.push_front(std::move(Try));
    return Working();
  }
  for (Induction::Part Which : Order)
    dropHelpers(Try, Which);
  return std::move(Try.Parts);
}

Attempts planInductions(const Question &Asked) {
  // A machine is easier to read, so the smallest ones get the first chance.
  return {attempt<FindInduction>("induction on when faults begin", 1, 400'000,
                                 std::cref(Asked.Links))};
}

} // namespace unrealc::search
