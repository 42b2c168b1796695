//===- Table.cpp - The engines, and their shares of the time --------------===//
// docs/internals/search.md has the measurements behind each row and share.

#include "unrealc/Portfolio/Table.h"
#include "unrealc/Engines/Engines.h"
#include "unrealc/IR/Temporal.h"

namespace unrealc {

using namespace search;

static const EngineRow EngineTable[] = {
    {"splice", "A few finite runs that copy each other", Team::Finite,
     planSplices},
    {"growth", "Finite runs, one at a time; it alone clears most depths",
     Team::Finite, planGrowth},
    {"unlimited", "Growth against links of any width", Team::Finite,
     planUnlimitedGrowth},
    {"listing", "All finite runs with held inputs and no lies", Team::Finite,
     planListing},
    {"machines", "Infinite runs from a small machine", Team::Infinite,
     planMachines},
    {"attack", "A finite attack, then a loop that meets the assumptions",
     Team::Infinite, planAttacks},
    {"deadlines", "Finite runs under a deadline, closed into loops",
     Team::Infinite, planDeadlines},
    {"induction", "Induction on the moment at which faults begin",
     Team::Infinite, planInductions},
    {"shapes", "Protocols of small shapes", Team::Building, planShapes},
    {"game", "The game against one process that sees everything", Team::Playing,
     planGame},
    {"simulation", "Random runs of a given protocol", Team::Checking,
     planSimulation},
    {"bmc", "Bounded model checking of a given protocol, with lassos",
     Team::Checking, planBmc},
    {"ic3", "IC3 with symmetry, for a given protocol's safety", Team::Checking,
     planIc3},
    {"liveness", "k-liveness on top of IC3", Team::Checking, planLiveness},
    {"bdd", "The exact check of a given protocol: BDDs, or one SAT query",
     Team::Exact, planExactCheck},
};

ArrayRef<EngineRow> engines() { return EngineTable; }

EngineSet enginesOf(ArrayRef<Team> Sides, EngineSet All) {
  llvm::erase_if(All, [&](const EngineRow &Row) {
    return !llvm::is_contained(Sides, Row.Side);
  });
  return All;
}

Share shareOf(Team Side, const Question &Asked, uint64_t Size) {
  switch (Side) {
  case Team::Finite:
  case Team::Checking:
    // It has the time that no other team is due.
    return {};
  case Team::Infinite:
    // A finite proof is easier to read, so it gets the first chance.
    return {2'000'000 + 400 * Size + 2 * Asked.setUpTicks(), 0, 0,
            hasFullInformation(Asked.Links) ? 6.0 : 2.0};
  case Team::Building: {
    // Most refutations are quick, so shapes get little at first, and then most.
    uint64_t Wait = 400'000 + 400 * Size + 4 * Asked.setUpTicks();
    return {Wait, 10 * Wait + 15'000'000, 1.0 / 8, 2, /*MostStarted=*/48};
  }
  case Team::Playing:
    // Given time it decides a game, but a distributed design is seldom lost to
    // it alone.
    return isGame(Asked.Links.Arch) ? Share{1'000'000, 62'500'000, 0.8, 4}
                                    : Share{30'000'000, 0, 0, 1.0 / 20};
  case Team::Exact:
    // One SAT query suits bounded formulas, and BDDs suit liveness, above all
    // that of one process.
    if (reachOf(Asked.Negations).Bounded)
      return {200'000, 0, 0, 8};
    if (llvm::all_of(Asked.Links.Arch.requirements(), isSyntacticallySafe))
      return {8'000'000, 0, 0, 1.0 / 12};
    return Asked.Links.Arch.Processes.size() == 1
               ? Share{500'000, 0, 0, 4}
               : Share{1'000'000, 20'000'000, 1.0 / 6, 1.0 / 10};
  }
  llvm_unreachable("unknown team");
}

} // namespace unrealc
