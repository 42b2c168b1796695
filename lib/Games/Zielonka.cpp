//===- Zielonka.cpp - Who wins where, and how -----------------------------===//
// Zielonka's algorithm, for any condition on which events recur. Once the
// session gives up every set is empty, which ends each loop.

#include "Zielonka.h"

namespace unrealc::games {

Replies::Link::~Link() {
  // A long chain must not unwind by recursion.
  while (Earlier && Earlier.use_count() == 1)
    Earlier = std::exchange(Earlier->Earlier, nullptr);
}

Replies Replies::with(const Board &B, const Bdd &Steps,
                      const Bdd &States) const {
  if (Steps.isFalse() || States.isFalse())
    return *this;
  Replies More;
  More.Exist =
      Exist | Steps.andExists(Board::into(States), B.Signals[B.Second]);
  More.Last = std::make_shared<Link>(Link{Last, Steps, States, std::nullopt});
  return More;
}

Bdd Replies::steps() const {
  SmallVector<Link *> Open;
  for (Link *L = Last.get(); L && !L->All; L = L->Earlier.get())
    Open.push_back(L);
  for (Link *L : llvm::reverse(Open))
    L->All = (L->Steps & Board::into(L->States)) |
             (L->Earlier ? *L->Earlier->All : Bdd());
  return Last ? *Last->All : Bdd();
}

/// Takes from \p G, and gives, the states where \p P can force the play into \p
/// Target or through a step of \p Won.
Bdd Solver::attract(Player P, Subgame &G, const Bdd &Target, const Bdd &Won,
                    Plan &How) const {
  Bdd Before = G.States;
  if (P == B.Second)
    G.Exits = G.Exits.with(B, G.Steps & Won, G.States);
  G.Steps = G.Steps.without(Won);
  Bdd Ring = Target;
  do {
    G.States = G.States.without(Ring);
    Replies Left = G.Exits.with(B, G.Steps, P == B.Second ? Ring : G.States);
    Bdd Answered = Left.exist().forAll(B.Signals[B.First]);
    Ring = P == B.Second ? G.States & Answered : G.States.without(Answered);
    if (P == B.Second)
      G.Exits = Left;
    if (!Ring.isFalse())
      How.Pieces.emplace_back(Ring, Left);
  } while (!Ring.isFalse());
  return Before.without(G.States);
}

const Solver::Priority &
Solver::priorityOf(const Bdd &Condition, const std::vector<unsigned> &Events) {
  auto [Entry, IsNew] = Priorities.try_emplace({Condition, Events});
  Priority &Found = Entry->second;
  if (!IsNew)
    return Found;
  Found.Wins =
      Condition.holds([](unsigned) { return true; }) ? System : Environment;
  // The greatest sets of events with which the other player wins.
  for (Bdd Lost = Found.Wins == System ? ~Condition : Condition;
       !Lost.isFalse();) {
    std::vector<unsigned> &Goal = Found.Goals.emplace_back();
    Bdd Rest = Lost, Beyond;
    for (unsigned Event : Events) {
      Bdd Recurs = Bdd::literal(Board::placeOfEvent(Event));
      if (Bdd With = Rest & Recurs; !With.isFalse()) {
        Rest = With;
        continue;
      }
      Goal.push_back(Event);
      Beyond = Beyond | Recurs;
    }
    Lost = Lost & Beyond;
  }
  return Found;
}

/// It may stop once a state of \p Enough is decided.
Outcome Solver::solve(const Bdd &Whole, Subgame G, const Bdd &Enough) {
  Outcome Result;
  if (G.States.isFalse())
    return Result;
  Bdd Condition = Whole, Inside = G.States & G.Steps & Board::into(G.States);
  for (unsigned Place : Whole.support())
    if ((Inside & B.Happens[Board::eventAt(Place)]).isFalse())
      Condition = Condition.given(Bdd::literal(Place, false));
  std::vector<unsigned> Events = Condition.support();
  for (unsigned &Event : Events)
    Event = Board::eventAt(Event);
  const auto &[P, Goals] = priorityOf(Condition, Events);
  Player Other = opponentOf(P);
  Plan &Own = *Result.Plans[P], &Against = *Result.Plans[Other];
  Own.Parts.resize(Goals.size());
  Own.Goals = &Goals;
  for (size_t Turn = 0, Quiet = 0; Quiet < Goals.size() && !B.Session.gaveUp();
       ++Turn) {
    Bdd Met;
    for (unsigned Event : Goals[Turn % Goals.size()])
      Met = Met | B.Happens[Event];
    Subgame Rest = G;
    auto Pursuit = std::make_shared<Plan>();
    attract(P, Rest, Bdd(), Met, *Pursuit);
    Outcome Inner = solve(Condition, Rest, Bdd());
    if (Inner.Wins[Other].isFalse()) {
      Pursuit->Parts.push_back(Inner.Plans[P]);
      Own.Parts[Turn % Goals.size()] = Pursuit;
      ++Quiet;
      continue;
    }
    Quiet = 0;
    Against.Parts.push_back(Inner.Plans[Other]);
    Result.Wins[Other] = Result.Wins[Other] |
                         attract(Other, G, Inner.Wins[Other], Bdd(), Against);
    if (!(Result.Wins[Other] & Enough).isFalse())
      return Result;
  }
  if (Goals.empty())
    Own.Pieces.emplace_back(
        G.States, P == B.Second ? G.Exits.with(B, G.Steps, G.States) : G.Exits);
  Result.Wins[P] = G.States;
  return Result;
}

std::map<Bdd, Bdd>
Solver::stagesAfter(const Bdd &Stage,
                    function_ref<Bdd(unsigned)> Happened) const {
  std::map<Bdd, Bdd> Stages{{Stage, Bdd::constant(true)}};
  for (unsigned Place : Stage.support()) {
    unsigned Event = Board::eventAt(Place);
    if (B.A.Events[Event].Recurs)
      continue;
    std::map<Bdd, Bdd> Split;
    for (const auto &[Left, Where] : Stages) {
      Bdd After = Left.given(Bdd::literal(Place));
      Bdd Moved = After == Left ? Bdd() : Where & Happened(Event);
      Split[Left] = Split[Left] | Where.without(Moved);
      if (!Moved.isFalse())
        Split[After] = Split[After] | Moved;
    }
    Stages = std::move(Split);
  }
  return Stages;
}

const Outcome &Solver::solveStage(const Bdd &Stage) {
  auto [Entry, IsNew] = Stages.try_emplace(Stage);
  Outcome &Result = Entry->second;
  if (!IsNew)
    return Result;
  if (Stage.isConstant()) {
    Result.Wins[Stage.isTrue() ? System : Environment] = Bdd::constant(true);
    return Result;
  }
  Subgame G{Bdd::constant(true), Bdd(), {}};
  for (const auto &[Next, Steps] :
       stagesAfter(Stage, [&](unsigned Event) { return B.Happens[Event]; })) {
    if (Next == Stage)
      G.Steps = Steps;
    else if (!Steps.isFalse())
      G.Exits = G.Exits.with(B, Steps, solveStage(Next).Wins[B.Second]);
  }
  Bdd Enough = Stage == B.Condition ? B.Start : Bdd(), Condition = Stage;
  for (Player P : {B.First, B.Second}) {
    Result.Wins[P] = attract(P, G, Bdd(), Bdd(), *Result.Plans[P]);
    if (!(Result.Wins[P] & Enough).isFalse())
      return Result;
  }
  for (unsigned Place : Stage.support())
    if (!B.A.Events[Board::eventAt(Place)].Recurs)
      Condition = Condition.given(Bdd::literal(Place, false));
  Outcome Endless = solve(Condition, G, Enough);
  for (Player P : {System, Environment}) {
    Result.Wins[P] = Result.Wins[P] | Endless.Wins[P];
    Result.Plans[P]->Parts.push_back(Endless.Plans[P]);
  }
  return Result;
}

Player Solver::winner() {
  return (solveStage(B.Condition).Wins[System] & B.Start).isFalse()
             ? Environment
             : System;
}

} // namespace unrealc::games
