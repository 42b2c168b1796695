//===- InfiniteLanes.cpp - Which machines are sought when -----------------===//

#include "InfiniteLanes.h"

#include "InfiniteStrategies.h"

namespace unrealc::search {
namespace {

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
    {2, {1, 8, Lasso}},          {2, {1, 3, Waiting, Echoing}},
    {2, {1, 5, Waiting}},        {2, {2, 4, Waiting}},
    {2, {3, 3, Waiting}},        {2, {4, 3, Lasso}},
    {3, {1, 16, Lasso}},         {3, {1, 3, Branching, Echoing}},
    {3, {1, 4, Branching}},      {3, {1, 5, Waiting, Echoing}},
    {3, {2, 3, Branching}},      {3, {2, 8, Lasso}},
    {4, {1, 6, Branching}},      {4, {3, 3, Branching}},
    {4, {3, 8, Lasso}},
};

/// Machines that remember or test more. They start a little after their tier,
/// whose plainer shapes are cheaper and usually suffice.
constexpr Family RicherFamilies[] = {
    {0, {1, 1, Lasso, Late}},
    {1, {1, 2, Branching, Late}},
    {2, {1, 4, Lasso, Late}},
    {3, {1, 3, Branching, Late}},
    {0, {1, 2, Waiting, Deaf, Conjunction}},
    {1, {1, 2, Branching, Deaf, Conjunction}},
    {1, {2, 2, Waiting, Deaf, Conjunction}},
    {1, {3, 2, Waiting, Deaf, Conjunction}},
    {2, {1, 3, Branching, Deaf, Conjunction}},
    {2, {3, 3, Waiting, Deaf, Conjunction}},
    {2, {4, 2, Waiting, Deaf, Conjunction}},
    {3, {1, 5, Waiting, Deaf, Conjunction}},
    {3, {2, 2, Branching, Deaf, Conjunction}},
    {4, {1, 4, Branching, Echoing, Conjunction}},
    {1, {1, 4, Branching, Deaf, TwoBits}},
    {3, {1, 6, Branching, Deaf, TwoBits}},
};
constexpr uint64_t RicherDelay = 2'000'000;

/// By tier: the deadline with which finite counterexamples are generalised.
constexpr unsigned Deadlines[] = {1, 2, 4, 8};

uint64_t delayOf(unsigned Tier) {
  return Tier == 0 ? 0 : uint64_t{500'000} << (2 * Tier);
}

/// Whether every process hears all that the environment does. One run and a
/// large enough machine then suffice, since such games are determined.
bool hasFullInformation(const Wiring &Links) {
  const Architecture &Arch = Links.Arch;
  for (SignalId Id = 0; Id < Arch.Signals.size(); ++Id)
    if (Arch.Signals[Id].Kind != SignalKind::Output &&
        Links.Readers[Id].size() < Arch.Processes.size())
      return false;
  return true;
}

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

void addAttacks(Agenda &Lanes, const Wiring &Links) {
  // By tier: the steps before the loop, and in it.
  constexpr std::pair<unsigned, unsigned> Lassos[] = {
      {1, 1}, {2, 2}, {4, 4}, {8, 6}};
  for (unsigned Tier = 0; Tier < std::size(Lassos); ++Tier) {
    auto Add = [&](StringRef How, unsigned Spliced, Bandwidth Messages,
                   unsigned Weight) {
      AttackShape Shape{Lassos[Tier].first, Lassos[Tier].second, Spliced,
                        Messages};
      Lanes.add(
          {("attack with a loop of " + Twine(Shape.Period) + ", " + How).str(),
           NoIndex, Weight * (1 + Tier), delayOf(Tier),
           [&Lanes, &Links, Shape](uint64_t) {
             return attackThenComply(Links, Shape, Lanes.limit());
           },
           Team::Infinite});
    };
    Add("declared messages", 0, Bandwidth::Declared, Links.HasBitLinks ? 3 : 1);
    if (Links.HasBitLinks)
      Add("unlimited messages", 0, Bandwidth::Unlimited, 1);
    if (Links.HasBitLinks || Links.HasMessages)
      Add("splice of 3", 3, Bandwidth::Unlimited, 3);
  }
}

} // namespace

void addInfiniteLanes(Agenda &Lanes, const Wiring &Links,
                      ArrayRef<Formula> Negations, uint64_t HeadStart) {
  bool OneRunSuffices = hasFullInformation(Links);
  Lanes.shareTime(HeadStart, OneRunSuffices ? 6 : 2);
  auto Start = [&, Negations, OneRunSuffices](uint64_t) {
    auto Target = std::make_shared<const InfiniteViolations>(Links, Negations);
    auto Add = [&](const Family &F, uint64_t Delay) {
      std::optional<MachineShape> Shape = fitted(F.Shape, *Target);
      if (!Shape || (Shape->Runs > 1 && OneRunSuffices))
        return;
      auto Synthesize = [&, Target, Shape](uint64_t) {
        return synthesizeMachine(*Target, *Shape, Lanes.limit());
      };
      Lanes.add({Shape->describe(), NoIndex, 1 + F.Tier,
                 delayOf(F.Tier) + Delay, Synthesize, Team::Infinite});
    };
    for (const Family &F : Families)
      Add(F, 0);
    for (const Family &F : RicherFamilies)
      Add(F, RicherDelay);

    if (needsCompliance(Links.Arch))
      addAttacks(Lanes, Links);
    for (unsigned Tier = 0; Tier < std::size(Deadlines); ++Tier) {
      auto Generalize = [&, Target, Tier](uint64_t) {
        return generalizePrefix(*Target, Deadlines[Tier], Lanes.limit());
      };
      Lanes.add({"deadline of " + std::to_string(Deadlines[Tier]), NoIndex,
                 (OneRunSuffices ? 4 : 1) * (2 + Tier), delayOf(Tier + 1),
                 Generalize, Team::Infinite});
    }
    return nullptr;
  };
  Lanes.add({"", NoIndex, 1, 0, Start, Team::Infinite});
}

} // namespace unrealc::search
