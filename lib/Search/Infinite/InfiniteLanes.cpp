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
constexpr bool Echoing = true;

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

} // namespace

void addInfiniteLanes(Agenda &Lanes, const Wiring &Links,
                      ArrayRef<Formula> Negations, uint64_t HeadStart) {
  bool OneRunSuffices = hasFullInformation(Links);
  Lanes.shareTime(HeadStart, OneRunSuffices ? 6 : 2);
  auto Start = [&, Negations, OneRunSuffices](uint64_t) {
    auto Target = std::make_shared<const InfiniteViolations>(Links, Negations);
    for (const Family &F : Families) {
      if (F.Shape.Runs > 1 && OneRunSuffices)
        continue;
      auto Synthesize = [&, Target](uint64_t) {
        return synthesizeMachine(*Target, F.Shape, Lanes.limit());
      };
      Lanes.add({F.Shape.describe(), NoIndex, 1 + F.Tier, delayOf(F.Tier),
                 Synthesize, Team::Infinite});
    }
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
