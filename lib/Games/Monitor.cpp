//===- Monitor.cpp - A deterministic automaton as gates -------------------===//
// A state is a debt, which is what the rest of the run must meet, and a bet:
// what is left of an earlier debt with every F and U taken as false. A
// persistent formula holds just if some bet is never lost. When one is, the
// alarm sounds and the present debt gives the next.

#include "Monitor.h"
#include "Gates.h"
#include <llvm/ADT/SetVector.h>

namespace unrealc::games {

namespace {
/// The state that a step leads to, and whether it sounds the alarm.
using Effect = std::pair<unsigned, bool>;
/// The letters with each effect.
using Row = std::map<Effect, Bdd>;

/// Diagrams test the signals, then a switch between the debt and the bet, then
/// the claims.
class Progression {
public:
  Progression(Context &Ctx, Hierarchy &Classes, Formula Root)
      : Ctx(Ctx), Classes(Classes), Root(Root), Signals(variablesOf(Root)),
        Switch(Signals.size()), Letters([this](unsigned Var) {
          return Bdd::literal(Places.lookup(Var));
        }) {
    for (unsigned Place = 0; Place < Signals.size(); ++Place)
      Places[Signals[Place]] = Place;
  }

  /// The formulas that a state may claim of the next step.
  static llvm::SetVector<Formula> claimsOf(Context &Ctx, Formula Root);
  std::vector<Row> explore(const llvm::SetVector<Formula> &All,
                           BddSession &Session, Effort &Work);
  ArrayRef<unsigned> signals() const { return Signals; }

private:
  Bdd claim(Formula F);
  Bdd unfolded(Formula Whole);
  std::pair<Bdd, bool> settle(const Bdd &State) const;
  Bdd withNewBet(const Bdd &Debt) const {
    return choose(Bdd::literal(Switch), Debt, Debt.given(OnlySafe));
  }

  Context &Ctx;
  Hierarchy &Classes;
  Formula Root;
  std::vector<unsigned> Signals;
  unsigned Switch;
  DenseMap<unsigned, unsigned> Places;
  DenseMap<Formula, unsigned> Claims;
  ToBdd Letters;
  BottomUp<Bdd> Unfoldings;
  Bdd Start, OnlySafe;
};
} // namespace

static bool isTemporalJunction(Formula F) {
  return F.isTemporal() && (F.is(Op::And) || F.is(Op::Or));
}

static Formula stepLater(Context &Ctx, Formula F) {
  return Ctx.next(F[0], F.offset() - 1);
}

llvm::SetVector<Formula> Progression::claimsOf(Context &Ctx, Formula Root) {
  llvm::SetVector<Formula> Claims;
  llvm::DenseSet<std::pair<Formula, unsigned>> Seen;
  for (SmallVector<std::pair<Formula, bool>> Open{{Root, true}};
       !Open.empty();) {
    auto [F, IsClaimed] = Open.pop_back_val();
    if (!Seen.insert({F, IsClaimed}).second)
      continue;
    if (!isTemporalJunction(F) && (IsClaimed || F.op() > Op::Next))
      Claims.insert(F);
    if (F.is(Op::Next))
      Open.emplace_back(stepLater(Ctx, F), true);
    else if (F.isTemporal())
      for (Formula Operand : llvm::reverse(F.operands()))
        Open.emplace_back(Operand, IsClaimed && isTemporalJunction(F));
  }
  return Claims;
}

Bdd Progression::claim(Formula F) {
  if (!isTemporalJunction(F))
    return F.isConstant() ? Letters(F) : Bdd::literal(Claims.lookup(F));
  SmallVector<Bdd> Operands;
  for (Formula Operand : F.operands())
    Operands.push_back(claim(Operand));
  return joined(F.op(), Operands);
}

/// What this step's letter and the next step's claims must meet for \p Whole to
/// hold.
Bdd Progression::unfolded(Formula Whole) {
  return Unfoldings(Whole, [&](Formula F, ArrayRef<Bdd> Now) {
    if (!F.isTemporal())
      return Letters(F);
    switch (F.op()) {
    case Op::Next:
      return claim(stepLater(Ctx, F));
    case Op::Always:
      return Now[0] & claim(F);
    case Op::Eventually:
      return Now[0] | claim(F);
    case Op::Until:
      return Now[1] | (Now[0] & claim(F));
    case Op::Release:
      return Now[1] & (Now[0] | claim(F));
    default:
      return joined(F.op(), Now);
    }
  });
}

std::pair<Bdd, bool> Progression::settle(const Bdd &State) const {
  if (!State.given(Bdd::literal(Switch, false)).isFalse())
    return {State, false};
  return {OnlySafe.isTrue() ? Start
                            : withNewBet(State.given(Bdd::literal(Switch))),
          true};
}

std::vector<Row> Progression::explore(const llvm::SetVector<Formula> &All,
                                      BddSession &Session, Effort &Work) {
  Bdd Hidden = Bdd::literal(Switch);
  OnlySafe = Bdd::constant(true);
  for (size_t Index = All.size(); Index-- > 0;) {
    unsigned Var = Claims[All[Index]] = Switch + 1 + Index;
    Hidden = Hidden & Bdd::literal(Var);
    if (!Classes.nestingOf(All[Index]).isSafe())
      OnlySafe = OnlySafe & Bdd::literal(Var, false);
  }
  for (Formula F : All)
    Session.define(Claims.lookup(F), unfolded(F));
  Start = withNewBet(claim(Root));
  std::vector<Bdd> States{Start};
  std::map<Bdd, unsigned> Numbers{{Start, 0}};
  std::vector<Row> Rows;
  while (Rows.size() < States.size() && !Session.gaveUp()) {
    Bdd Step = States[Rows.size()].composed();
    Row &Edges = Rows.emplace_back();
    for (Bdd Left = Bdd::constant(true); !Left.isFalse() && Work.hold(40);) {
      std::vector<unsigned> High = Left.solution();
      Bdd Reached = Step;
      while (!Reached.isConstant() && Reached.top() < Switch)
        Reached = Reached.branch(llvm::is_contained(High, Reached.top()));
      Bdd Guard = Step.iff(Reached).forAll(Hidden);
      Left = Left.without(Guard);
      auto [Next, Sounds] = settle(Reached);
      auto [Entry, IsNew] = Numbers.try_emplace(Next, States.size());
      if (IsNew)
        States.push_back(Next);
      Bdd &Taken = Edges[{Entry->second, Sounds}];
      Taken = Taken | Guard;
    }
  }
  return Rows;
}

/// Merges the states that no word tells apart. The first stays the first.
static std::vector<Row> minimised(const std::vector<Row> &Rows,
                                  BddSession &Session) {
  std::vector<unsigned> Blocks(Rows.size());
  std::vector<Row> Merged;
  for (size_t Before = 0; !Session.gaveUp(); Before = Merged.size()) {
    std::map<Row, unsigned> Numbers;
    std::vector<unsigned> Finer;
    Merged.clear();
    for (const Row &Edges : Rows) {
      Row Coarse;
      for (const auto &[To, Guard] : Edges) {
        Bdd &Taken = Coarse[{Blocks[To.first], To.second}];
        Taken = Taken | Guard;
      }
      auto [Entry, IsNew] = Numbers.try_emplace(Coarse, Merged.size());
      if (IsNew)
        Merged.push_back(std::move(Coarse));
      Finer.push_back(Entry->second);
    }
    if (Merged.size() == Before)
      break;
    Blocks = std::move(Finer);
  }
  return Merged;
}

/// The value that \p Bits, least significant first, pick. An unused code picks
/// some other.
static Formula picked(Context &Ctx, ArrayRef<Formula> Bits,
                      std::vector<Formula> Values) {
  for (Formula Bit : Bits) {
    std::vector<Formula> Halved;
    for (size_t Code = 0; Code < Values.size(); Code += 2)
      Halved.push_back(Code + 1 < Values.size()
                           ? Ctx.choose(Bit, Values[Code + 1], Values[Code])
                           : Values[Code]);
    Values = std::move(Halved);
  }
  return Values[0];
}

Formula addMonitor(Context &Ctx, Hierarchy &Classes, Formula F,
                   std::vector<Formula> &Updates, Effort &Work) {
  llvm::SetVector<Formula> Claims = Progression::claimsOf(Ctx, F);
  Work.spend(30'000);
  BddSession Session(variablesOf(F).size() + 1 + Claims.size(), Work);
  if (Session.gaveUp())
    return {};
  Progression Automaton(Ctx, Classes, F);
  std::vector<Row> Rows =
      minimised(Automaton.explore(Claims, Session, Work), Session);
  if (Session.gaveUp() || Work.stopped())
    return {};
  SmallVector<Formula> Bits;
  while (size_t{1} << Bits.size() < Rows.size())
    Bits.push_back(Ctx.var(Updates.size() + Bits.size()));
  ToFormula Gates(
      Ctx, [&](unsigned Place) { return Ctx.var(Automaton.signals()[Place]); });
  auto Where = [&](function_ref<bool(Effect)> Holds) {
    std::vector<Formula> ByState;
    for (const Row &Edges : Rows) {
      Bdd Letters;
      for (const auto &[To, Guard] : Edges)
        Letters = Holds(To) ? Letters | Guard : Letters;
      ByState.push_back(Gates(Letters));
    }
    return picked(Ctx, Bits, ByState);
  };
  for (unsigned Bit = 0; Bit < Bits.size(); ++Bit)
    Updates.push_back(
        Where([&](Effect To) { return ((To.first >> Bit) & 1) != 0; }));
  Formula Alarm = Where([](Effect To) { return To.second; });
  return Session.gaveUp() ? Formula() : Alarm;
}

} // namespace unrealc::games
