//===- Reachable.cpp - Where a strategy can lead --------------------------===//

#include "Moves.h"

namespace unrealc::games {

Bdd reachable(const Board &B, const std::map<unsigned, Formula> &Memory,
              ArrayRef<Formula> NextValues, const Bdd &Steps) {
  constexpr unsigned MostNodes = 5000;

  std::vector<unsigned> Places = B.Places, Registers;
  Places.resize(NextValues.size());
  Bdd Reached = B.Start;
  for (const auto &[Place, Register] : Memory) {
    Places[Register.var()] = Place;
    Registers.push_back(Register.var());
    Reached = Reached & Bdd::literal(Place, false);
  }
  llvm::copy_if(B.order(), std::back_inserter(Registers),
                [&](unsigned Var) { return bool(B.A.Updates[Var]); });
  // A variable goes with the last update that reads it.
  ToBdd Convert([&](unsigned Var) { return Bdd::literal(Places[Var]); });
  std::vector<Bdd> Updates{Steps};
  std::map<unsigned, size_t> LastUse;
  for (unsigned Var : B.Variables)
    LastUse[Places[Var]] = 0;
  for (unsigned Var : Registers) {
    LastUse.try_emplace(Places[Var], 0);
    Bdd Next = Convert.once(NextValues[Var])[0];
    Bdd Update = Next.iff(Bdd::literal(Places[Var] + 1)),
        Both = Updates.back().size() <= MostNodes ? Updates.back() & Update
                                                  : Bdd();
    if (!Both.isFalse() && Both.size() <= MostNodes)
      Updates.back() = Both;
    else
      Updates.push_back(Update);
    for (unsigned Place : Next.support())
      LastUse[Place] = Updates.size() - 1;
  }
  std::vector<Bdd> Done(Updates.size(), Bdd::constant(true));
  for (auto [Place, Index] : llvm::reverse(LastUse))
    Done[Index] = Done[Index] & Bdd::literal(Place);
  for (Bdd Fresh = Reached; !Fresh.isFalse(); Reached = Reached | Fresh) {
    for (auto [Update, Hidden] : llvm::zip(Updates, Done))
      Fresh = Fresh.andExists(Update, Hidden);
    Fresh = Fresh.unprimed().without(Reached);
  }
  return Reached;
}

} // namespace unrealc::games
