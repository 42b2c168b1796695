//===- FitShape.cpp - A protocol of one shape -----------------------------===//

#include "FitShape.h"
#include "Rehearsal.h"
#include "unrealc/IR/Temporal.h"
#include "unrealc/Search/ShortRuns.h"
#include "unrealc/Support/Halves.h"

namespace unrealc::synthesis {

FitShape::FitShape(const Architecture &Specification, const Shape &Form,
                   const Deadline &Limit, std::optional<unsigned> Depth)
    : Strategy(Limit), Form(Form), Depth(Depth),
      C(Work, /*ExpectsModels=*/true), System(C, Specification, Form),
      Negations(negateScenarios(System.arch(), Ctx)) {}

/// Learns from a run that breaks \p Candidate, if it finds one.
Validity FitShape::judge(const Protocol &Candidate, Effort &Share) {
  std::optional<Trace> Broken;
  for (unsigned Index = 0; Depth && Index < Negations.size() && !Broken;
       ++Index)
    Broken =
        findShortRun(Candidate.Arch, {Index, Negations[Index], *Depth}, Share);
  if (Depth && !Broken)
    return Share.isOver() ? Validity::Undecided : Validity::Valid;
  // Short runs cost least to find and to learn from, and prefixes least of all.
  if (!Broken && !std::exchange(IsSlipSought, true)) {
    Effort Quick(Share, Share.left() / 2);
    for (bool Loops : {false, true})
      for (unsigned Index = 0; Index < Negations.size() && !Broken; ++Index)
        if (Reach Ahead = reachOf(Negations[Index]); !Ahead.Bounded)
          Broken = findShortRun(
              Candidate.Arch,
              {Index, Negations[Index], unsigned(Ahead.Offset) + 4, Loops},
              Quick);
  }
  if (!Broken) {
    ProtocolResult Result =
        checkProtocol(Candidate.Arch, Effort(Share, Share.left()));
    if (!Result.Broken)
      return Result.Outcome == Validity::Valid ? Validity::Valid
                                               : Validity::Undecided;
    Broken = std::move(Result.Broken);
  }

  demandSurvival(C, System, *Broken, Negations[Broken->Scenario],
                 3 + Form.Window + Form.Clock + (1U << Form.Registers));
  return Validity::Invalid;
}

FitShape::Outcome FitShape::step() {
  if (Work.isOver())
    return Outcome::Going;
  if (!Candidate) {
    SatResult Exists = C.solve();

    if (Exists != SatResult::Sat)
      return Exists == SatResult::Unsat ? Outcome::Exhausted : Outcome::Going;
    Candidate = &System.decode();
    IsSlipSought = false;
  }
  Effort Share(Work, CheckTicks);
  Validity Result = judge(*Candidate, Share);
  if (Result == Validity::Invalid)
    Candidate = nullptr;
  if (Result == Validity::Undecided)
    CheckTicks = std::min(4 * CheckTicks, Effort::Endless / 4);
  return Result == Validity::Valid ? Outcome::Realized : Outcome::Going;
}

Protocol FitShape::shrink(uint64_t Ticks, const Deadline &Limit) {
  Protocol Best = *Candidate;
  std::vector<Lit> Switches = System.switches(), Off;
  auto ReadModel = [&] {
    Off.clear();
    for (Lit L : Switches)
      if (!C.value(L))
        Off.push_back(-L);
  };
  uint64_t Until = Work.spent() + Ticks;
  auto IsPossible = [&](ArrayRef<Lit> Assumptions) {
    while (Work.spent() < Until && !Limit.hasPassed() &&
           C.solveWithin(2000, Assumptions) == SatResult::Sat) {
      IsSlipSought = false;
      Effort Share(Limit, Until - std::min(Until, Work.spent()));
      const Protocol &Smaller = System.decode();
      Validity Result = judge(Smaller, Share);
      Work.spend(Share.spent());
      if (Result == Validity::Invalid)
        continue;
      if (Result == Validity::Valid) {
        Best = Smaller;
        ReadModel();
      }
      return Result == Validity::Valid;
    }
    return false;
  };
  ReadModel();
  tryInHalves(Switches.size(), [&](size_t Begin, size_t End) {
    std::vector<Lit> Assumptions = Off;
    llvm::DenseSet<Lit> IsOff(Off.begin(), Off.end());
    for (Lit L : llvm::makeArrayRef(Switches).slice(Begin, End - Begin))
      if (!IsOff.contains(-L))
        Assumptions.push_back(-L);
    return Assumptions.size() == Off.size() || Work.spent() >= Until ||
           IsPossible(Assumptions);
  });
  // No part can go. A protocol with fewer may yet have other parts.
  constexpr size_t MostCounted = 24;
  for (size_t On = Switches.size() - Off.size();
       On > 0 && On <= MostCounted && Work.spent() < Until;
       On = Switches.size() - Off.size()) {
    Counter<Lit> Used(On);
    for (Lit L : Switches)
      Used.add(C, L);
    if (!IsPossible(-Used.add(C, FalseLit)))
      break;
  }
  return Best;
}

} // namespace unrealc::synthesis
