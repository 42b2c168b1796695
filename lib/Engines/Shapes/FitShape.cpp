//===- FitShape.cpp - A protocol of one shape -----------------------------===//
// Counterexample-guided inductive synthesis (CEGIS): a solver proposes a
// protocol that survives the runs so far, and the checker gives a run that
// breaks it.

#include "Rehearsal.h"
#include "unrealc/Engines/Engines.h"
#include "unrealc/Engines/ShortRuns.h"
#include "unrealc/Model/NormalForm.h"
#include "unrealc/Support/Halves.h"
#include <cmath>

namespace unrealc::search {

using namespace synthesis;

namespace {
class FitShape : public Engine {
public:
  FitShape(const Architecture &Specification, const Shape &Form,
           std::optional<unsigned> Depth, const Deadline &Limit)
      : Engine(Limit), Form(Form), Depth(Depth),
        C(Work, /*ExpectsModels=*/true), System(C, Specification, Form),
        Negations(negateScenarios(System.arch(), Ctx)) {}

private:
  Reply step() override;
  Validity judge(const Protocol &Candidate, Effort &Share);
  /// Drops cases and features while the checker agrees.
  Protocol shrink(uint64_t Ticks, const Deadline &Limit);

  const Shape &Form;
  std::optional<unsigned> Depth;
  SatProblem C;
  UnknownProtocol System;
  Context Ctx;
  std::vector<Formula> Negations;

  /// Set while the check of the model is open.
  const Protocol *Candidate = nullptr;
  uint64_t CheckTicks = 4'000'000;
  bool IsSlipSought = false;
};
} // namespace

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

Reply FitShape::step() {
  if (Work.isOver())
    return Working();
  if (!Candidate) {
    SatResult Exists = C.solve();

    if (Exists != SatResult::Sat)
      return Exists == SatResult::Unsat ? Reply(Exhausted{Form.describe()})
                                        : Working();
    Candidate = &System.decode();
    IsSlipSought = false;
  }
  Effort Share(Work, CheckTicks);
  Validity Result = judge(*Candidate, Share);
  if (Result == Validity::Invalid)
    Candidate = nullptr;
  if (Result == Validity::Undecided)
    CheckTicks = std::min(4 * CheckTicks, Effort::Endless / 4);
  if (Result != Validity::Valid)
    return Working();
  return Drafted{
      [this](Effort &More) { return shrink(More.left(), More.Limit); }};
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

Attempts planShapes(const Question &Asked) {
  const Architecture &Arch = Asked.Links.Arch;
  auto Shapes = std::make_shared<const std::vector<Shape>>(
      Asked.Horizon ? quickShapes(Arch, *Asked.Horizon) : shapesFor(Arch));
  Attempts All;
  for (const Shape &Form : *Shapes) {
    double Weight = std::exp2(2 * Form.Cost);
    All.push_back(
        {[&Form] { return "shape " + Form.describe(); }, Weight,
         400'000 * (Weight - 1),
         [&Arch, &Form, Shapes, Depth = Asked.Horizon](const Deadline &Limit) {
           return std::make_unique<FitShape>(Arch, Form, Depth, Limit);
         }});
  }
  return All;
}

} // namespace unrealc::search
