//===- SynthesizeMachine.cpp - Small reactive environments ----------------===//
// One solver proposes a machine that defeats every system seen so far. Another
// looks for a short lasso of outputs that survives it. Finding none proves
// nothing, so such a machine goes to the exact check, which accepts it or
// returns a longer survivor.

#include "InfiniteStrategies.h"

namespace unrealc::search {
namespace {

class SynthesizeMachine : public Strategy {
public:
  SynthesizeMachine(const InfiniteViolations &Target, MachineShape Shape,
                    const Deadline &Limit)
      : Strategy(Limit), Target(Target), Shape(Shape), C(Work),
        Unknown(C, Target, Shape) {}

  Outcome step() override {
    if (!Candidate) {
      SatResult Exists = C.solve();
      if (Exists != SatResult::Sat)
        return Exists == SatResult::Unsat ? Outcome::Exhausted : Outcome::Going;
      Candidate = Unknown.literals().instance(C);
      Found = Unknown.decode();
      // A short survivor knows nothing of symmetry or rules.
      if (Target.Links.Arch.hasSymmetry() || Target.Links.Arch.hasRules())
        return Outcome::Going;
      if (std::optional<OutputLasso> Survivor = findShortSurvivor())
        demandDefeatOf(*Survivor);
      return Outcome::Going;
    }

    CheckResult Result =
        check(Target.Links.Arch, Found, Effort(Work, CheckTicks));
    if (Result.Outcome == Validity::Valid)
      return Outcome::Refuted;
    if (Result.Survivor) {
      OutputLasso Survivor = toLiterals(*Result.Survivor);
      // A survivor that teaches nothing would bring the same candidate back.
      if (Candidate->defeats(C, Target, Survivor) != FalseLit)
        return Outcome::Exhausted;
      demandDefeatOf(Survivor);
    } else if (Result.Outcome == Validity::Invalid) {
      return Outcome::Exhausted;
    } else {
      CheckTicks *= 2;
    }
    return Outcome::Going;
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
          L = constantLit(Local.value(L));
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
          Step.push_back(constantLit(Signals[Output]));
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
  uint64_t CheckTicks = FirstCheckTicks;
};

} // namespace

std::unique_ptr<Strategy> synthesizeMachine(const InfiniteViolations &Target,
                                            MachineShape Shape,
                                            const Deadline &Limit) {
  return std::make_unique<SynthesizeMachine>(Target, Shape, Limit);
}

} // namespace unrealc::search
