//===- Board.cpp - An arena as diagrams -----------------------------------===//

#include "Board.h"

namespace unrealc::games {

std::vector<unsigned> firstOrder(const Arena &A) {
  std::vector<Formula> Roots;
  for (const Arena::Event &E : A.Events)
    Roots.push_back(E.When);
  // Signals go as they are met, also through a register.
  std::vector<unsigned> Order, Keys(A.Updates.size()),
      Open = variablesOf(Roots);
  std::vector<bool> IsMet(A.Updates.size());
  for (std::reverse(Open.begin(), Open.end()); !Open.empty();) {
    unsigned Var = Open.back();
    Open.pop_back();
    if (IsMet[Var])
      continue;
    IsMet[Var] = true;
    Order.push_back(Var);
    if (!A.Updates[Var]) {
      Keys[Var] = Order.size();
      continue;
    }
    std::vector<unsigned> Read = variablesOf(A.Updates[Var]);
    Open.insert(Open.end(), Read.rbegin(), Read.rend());
  }
  // A register goes beside the last signal that it follows.
  for (unsigned Var = 0; Var < A.Updates.size(); ++Var)
    if (IsMet[Var] && A.Updates[Var])
      for (unsigned Read : variablesOf(A.Updates[Var]))
        Keys[Var] = std::max(Keys[Var], Keys[Read]);
  llvm::sort(Order, [&](unsigned X, unsigned Y) {
    return std::pair(Keys[X], Y) < std::pair(Keys[Y], X);
  });
  return Order;
}

Board::Board(const Arena &A, ArrayRef<unsigned> Order, ArrayRef<Player> Owners,
             Player First, BddSession &Session)
    : A(A), Session(Session), First(First), Second(opponentOf(First)),
      FirstPlace(placeOfEvent(A.Events.size())),
      Variables(Order.begin(), Order.end()), Places(A.Updates.size()) {
  Session.allowReordering(FirstPlace, 2);
  Start = Signals[System] = Signals[Environment] = Bdd::constant(true);
  for (unsigned Index = Order.size(); Index-- > 0;) {
    unsigned Var = Order[Index], Place = Places[Var] = FirstPlace + 2 * Index;
    if (A.Updates[Var])
      Start = Start & Bdd::literal(Place, false);
    else
      Signals[Owners[Var]] = Signals[Owners[Var]] & Bdd::literal(Place);
  }
  auto Convert = [&](Formula F) {
    return ToBdd([&](unsigned Var) { return Bdd::literal(Places[Var]); })
        .once(F)[0];
  };
  for (unsigned Var : Order)
    if (A.Updates[Var])
      Session.define(Places[Var], Convert(A.Updates[Var]));
  // Events that are one function are one event.
  std::map<std::pair<Bdd, bool>, unsigned> Earliest;
  std::vector<Bdd> Counts;
  for (const Arena::Event &E : A.Events) {
    const Bdd &Steps = Happens.emplace_back(Convert(E.When));
    unsigned Event =
        Earliest.try_emplace({Steps, E.Recurs}, Counts.size()).first->second;
    Counts.push_back(Steps.isConstant() ? Steps
                                        : Bdd::literal(placeOfEvent(Event)));
  }
  Condition = ToBdd([&](unsigned Event) { return Counts[Event]; })(A.Condition);
}

std::vector<unsigned> Board::order() const {
  std::vector<unsigned> Order = Variables;
  llvm::sort(Order, [&](unsigned X, unsigned Y) {
    return Session.levelOf(Places[X]) < Session.levelOf(Places[Y]);
  });
  return Order;
}

} // namespace unrealc::games
