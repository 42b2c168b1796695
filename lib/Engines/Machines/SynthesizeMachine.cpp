//===- SynthesizeMachine.cpp - Small reactive environments ----------------===//
// CEGIS over machines. One solver proposes a machine that defeats every system
// seen so far. Another looks for a short lasso of outputs that survives it.
// Finding none proves nothing, so such a machine goes to the exact check, which
// accepts it or returns a longer survivor.

#include "Infinite.h"
#include "UnknownMachine.h"

namespace unrealc::search {
namespace {

class SynthesizeMachine : public Engine {
public:
  SynthesizeMachine(const InfiniteViolations &Target, MachineShape Shape,
                    const Deadline &Limit)
      : Engine(Limit), Target(Target), Shape(Shape), C(Work),
        Unknown(C, Target, Shape) {}

  Reply step() override {
    if (!Candidate) {
      SatResult Exists = C.solve();
      if (Exists != SatResult::Sat)
        return Exists == SatResult::Unsat ? Reply(Exhausted()) : Working();
      Candidate = Unknown.literals().instance(C);
      Found = {Unknown.decode()};
      // A short survivor knows nothing of symmetry or rules.
      if (Target.Links.Arch.hasSymmetry() || Target.Links.Arch.hasRules())
        return Working();
      if (std::optional<OutputLasso> Survivor = findShortSurvivor())
        demandDefeatOf(*Survivor);
      return Working();
    }

    CheckResult Result =
        check(Target.Links.Arch, Found, Effort(Work, CheckTicks));
    if (Result.Accepted)
      return *Result.Accepted;
    if (Result.Survivor) {
      OutputLasso Survivor = toLiterals(*Result.Survivor);
      // A survivor that teaches nothing would bring the same candidate back.
      if (Candidate->defeats(C, Target, Survivor) != FalseLit)
        return Exhausted();
      demandDefeatOf(Survivor);
    } else if (Result.Outcome == Validity::Invalid) {
      return Exhausted();
    } else {
      CheckTicks *= 2;
    }
    return Working();
  }

private:
  std::optional<OutputLasso> findShortSurvivor() {
    unsigned Ahead = Target.Offset + Shape.States;
    // A short survivor rules out more machines, and costs the synthesis less.
    const std::pair<unsigned, unsigned> Lassos[] = {
        {0, 1},     {1, 1},     {1, 2},         {Ahead, 1},
        {Ahead, 2}, {Ahead, 3}, {Ahead + 2, 4}, {Ahead + 2, 6}};
    for (auto [Prefix, Period] : Lassos) {
      SatProblem Local(Work);
      OutputLasso System{Prefix, {}};
      System.Steps.assign(Prefix + Period,
                          std::vector<Lit>(Shape.Runs * Target.Outputs.size()));
      for (std::vector<Lit> &Step : System.Steps) {
        for (Lit &L : Step)
          L = Local.fresh();
        limitToTypes(Local, Step);
      }
      Local.addClause({-Candidate->defeats(Local, Target, System)});
      if (Local.solve() != SatResult::Sat)
        continue;
      for (std::vector<Lit> &Step : System.Steps)
        for (Lit &L : Step)
          L = C.level(Local.value(L));
      return System;
    }
    return std::nullopt;
  }

  /// A bit that no formula reads may as well be low.
  void limitToTypes(SatProblem &Local, ArrayRef<Lit> Step) const {
    const Architecture &Arch = Target.Links.Arch;
    size_t Count = Target.Outputs.size();
    for (size_t Index = 0; Index < Step.size(); ++Index) {
      SignalId Id = Target.Outputs[Index % Count];
      if (!Arch.typeOf(Id).hasUnusedCodes())
        continue;
      SmallVector<Lit> Word;
      for (SignalId Bit : Arch.bitsOf(Id))
        Word.push_back(Target.Place[Bit] == NoIndex
                           ? FalseLit
                           : Step[Index - Index % Count + Target.Place[Bit]]);
      Local.limitToType(Word, Arch.typeOf(Id));
    }
  }

  OutputLasso toLiterals(const Behaviour &Survivor) const {
    OutputLasso System{Survivor.LoopStart, {}};
    for (const std::vector<std::vector<bool>> &Runs : Survivor.Steps) {
      std::vector<Lit> &Step = System.Steps.emplace_back();
      for (const std::vector<bool> &Signals : Runs)
        for (SignalId Output : Target.Outputs)
          Step.push_back(C.level(Signals[Output]));
    }
    return System;
  }

  void demandDefeatOf(OutputLasso System) {
    // A prefix that ends as the loop does is part of the loop.
    while (System.LoopStart > 0 &&
           System.Steps[System.LoopStart - 1] == System.Steps.back()) {
      --System.LoopStart;
      System.Steps.pop_back();
    }
    C.addClause({Unknown.literals().defeats(C, Target, System)});
    Candidate.reset();
  }

  const InfiniteViolations &Target;
  MachineShape Shape;
  SatProblem C;
  UnknownMachine Unknown;
  /// Set while no survivor of it is known.
  std::optional<Machine> Candidate;
  InfiniteRuns Found;
  uint64_t CheckTicks = FirstCheckTicks;
};

struct Family {
  /// Higher tiers start later and get smaller shares.
  unsigned Tier;
  MachineShape Shape;
};

constexpr auto Lasso = MachineShape::Lasso, Waiting = MachineShape::Waiting,
               Branching = MachineShape::Branching;
constexpr auto Conjunction = MachineShape::Conjunction,
               TwoBits = MachineShape::TwoBits;
/// Late echoes reach as far back as the formulas look ahead, up to this.
constexpr unsigned Deaf = 0, Echoing = 1, Late = 32;

constexpr Family Families[] = {
    {0, {1, 1, Lasso}},          {0, {1, 2, Lasso}},
    {0, {1, 1, Lasso, Echoing}}, {0, {1, 2, Branching}},
    {0, {2, 2, Lasso}},          {0, {3, 2, Lasso}},
    {1, {1, 4, Lasso}},          {1, {1, 2, Branching, Echoing}},
    {1, {1, 3, Branching}},      {1, {2, 4, Lasso}},
    {1, {3, 4, Lasso}},          {1, {2, 3, Waiting}},
    {2, {1, 8, Lasso}},          {2, {1, 5, Waiting}},
    {2, {3, 3, Waiting}},        {2, {4, 3, Lasso}},
    {3, {1, 16, Lasso}},         {3, {1, 4, Branching}},
    {3, {2, 8, Lasso}},
};

/// Machines that remember or test more. They start a little after their tier,
/// whose plainer shapes are cheaper and usually suffice.
constexpr Family RicherFamilies[] = {
    {0, {1, 1, Lasso, Late}},
    {0, {1, 2, Waiting, Deaf, Conjunction}},
    {1, {1, 2, Branching, Deaf, Conjunction}},
    {1, {2, 2, Waiting, Deaf, Conjunction}},
    {1, {3, 2, Waiting, Deaf, Conjunction}},
    {1, {1, 4, Branching, Deaf, TwoBits}},
    {2, {4, 2, Waiting, Deaf, Conjunction}},
};
constexpr uint64_t RicherDelay = 2'000'000;

/// \p Shape for \p Target, unless a plainer shape has the same machines.
std::optional<MachineShape> fitted(MachineShape Shape,
                                   const InfiniteViolations &Target) {
  if (Shape.Tests != MachineShape::OneBit &&
      Shape.Runs * Target.Outputs.size() < 2)
    return std::nullopt;
  if (Shape.Echoes == Late && Target.Offset <= Echoing)
    return std::nullopt;
  if (Shape.Echoes == Late)
    Shape.Echoes = std::min(Late, Target.Offset);
  return Shape;
}

} // namespace

bool hasFullInformation(const Wiring &Links) {
  const Architecture &Arch = Links.Arch;
  for (SignalId Id = 0; Id < Arch.Signals.size(); ++Id)
    if (Arch.Signals[Id].Kind != SignalKind::Output &&
        Links.Readers[Id].size() < Arch.Processes.size())
      return false;
  return true;
}

Attempts planMachines(const Question &Asked) {
  auto Target =
      std::make_shared<const InfiniteViolations>(Asked.Links, Asked.Negations);
  bool OneRunSuffices = hasFullInformation(Asked.Links);
  Attempts All;
  auto Add = [&](const Family &F, double Delay) {
    std::optional<MachineShape> Shape = fitted(F.Shape, *Target);
    if (Shape && (Shape->Runs == 1 || !OneRunSuffices))
      All.push_back({[=] { return Shape->describe(); }, 1.0 + F.Tier,
                     delayOfTier(F.Tier) + Delay,
                     [=](const Deadline &Limit) {
                       return std::make_unique<SynthesizeMachine>(
                           *Target, *Shape, Limit);
                     }});
  };
  for (const Family &F : Families)
    Add(F, 0);
  for (const Family &F : RicherFamilies)
    Add(F, RicherDelay);
  return All;
}

} // namespace unrealc::search
