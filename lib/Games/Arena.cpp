//===- Arena.cpp - A formula as registers and a condition -----------------===//

#include "Arena.h"
#include "Monitor.h"

namespace unrealc::games {

namespace {
/// Evaluates bounded formulas late, from registers that hold the past.
class Delays {
public:
  /// They hold signals, or else whole propositions.
  Delays(Context &Ctx, std::vector<Formula> &Updates, bool OfSignals)
      : Ctx(Ctx), Updates(Updates), OfSignals(OfSignals) {}

  /// Whether the positive \p F held \p Steps ago. It looks no further ahead
  /// than that.
  Formula held(Formula F, unsigned Steps) {
    if (Steps == 0 || F.isConstant())
      return F;
    if (Formula Found = Known.lookup({F, Steps}))
      return Found;
    SmallVector<Formula> Operands, Propositions;
    Formula Value;
    if (F.is(Op::Next)) {
      Value = held(F[0], Steps - F.offset());
    } else if (F.is(Op::Var) || (!OfSignals && !F.isTemporal())) {
      Value = delayed(F, Steps);
    } else if (!F.isTemporal()) {
      Value = Substitution(
          Ctx, [&](unsigned Var) { return delayed(Ctx.var(Var), Steps); })(F);
    } else {
      for (Formula Operand : F.operands())
        Operand.isTemporal() ? Operands.push_back(held(Operand, Steps))
                             : Propositions.push_back(Operand);
      Operands.push_back(held(Ctx.fold(F.op(), Propositions), Steps));
      Value = Ctx.fold(F.op(), Operands);
    }
    return Known[{F, Steps}] = Value;
  }

  Formula hasLasted(unsigned Steps) {
    return delayed(Ctx.constant(true), Steps);
  }
  /// Whether \p F is false until \p Steps have passed, since its registers are
  /// still low.
  bool waitsFor(Formula F, unsigned Steps) {
    return Substitution(Ctx,
                        [&](unsigned Var) {
                          return Ages.lookup(Var) >= Steps ? Ctx.constant(false)
                                                           : Ctx.var(Var);
                        })(F)
        .is(Op::False);
  }

private:
  Formula delayed(Formula F, unsigned Steps) {
    for (unsigned Age = 1; Age <= Steps; ++Age) {
      auto [Entry, IsNew] = Registers.try_emplace(F, Updates.size());
      if (IsNew) {
        Ages[Updates.size()] = Age;
        Updates.push_back(F);
      }
      F = Ctx.var(Entry->second);
    }
    return F;
  }

  Context &Ctx;
  std::vector<Formula> &Updates;
  bool OfSignals;
  DenseMap<std::pair<Formula, unsigned>, Formula> Known;
  DenseMap<Formula, unsigned> Registers;
  DenseMap<unsigned, unsigned> Ages;
};

class ArenaBuilder {
public:
  ArenaBuilder(Arena &Result, Effort &Work)
      : Result(Result), Ctx(*Result.Ctx), Work(Work), Classes(Ctx) {}

  bool build(Formula Goal);

private:
  Formula event(Formula When, bool Recurs);
  Formula monitor(Formula F);
  Formula judgedLate(Formula F);
  Formula alarmOf(Formula Safe);
  Formula alarmOfPart(Formula Safe);
  bool mayEnter(Formula F, unsigned Depth);
  Formula untangled(Formula F, unsigned Depth);
  Formula conditionOf(Formula F, unsigned Depth);
  Formula conditionOfPart(Formula F, unsigned Depth);
  bool prefersSignals(Formula Goal);
  Formula giveUp() {
    Failed = true;
    return Ctx.constant(false);
  }

  /// Keeps the recursion within a small stack.
  static constexpr unsigned DeepestFormula = 400;

  Arena &Result;
  Context &Ctx;
  Effort &Work;
  Hierarchy Classes;
  std::optional<Delays> Past;
  DenseMap<Formula, Formula> Alarms, Monitors, Untangled, Conditions;
  DenseMap<std::pair<Formula, unsigned>, unsigned> Events;
  bool Failed = false;
};
} // namespace

Formula ArenaBuilder::event(Formula When, bool Recurs) {
  if (When.isConstant())
    return When;
  auto [Entry, IsNew] =
      Events.try_emplace({When, Recurs}, Result.Events.size());
  if (IsNew)
    Result.Events.push_back({When, Recurs});
  return Ctx.var(Entry->second);
}

/// An automaton can grow doubly exponentially with the steps that its formula
/// looks ahead. So it starts late, and reads the values that are known by then.
Formula ArenaBuilder::judgedLate(Formula Root) {
  constexpr unsigned FewSteps = 3;
  auto IsBounded = [&](Formula F) { return Classes.nestingOf(F).isBounded(); };
  unsigned Steps = 0;
  for (Formula F : postOrder(Root))
    if (IsBounded(F))
      Steps = std::max<unsigned>(Steps, Classes.nestingOf(F).Ahead);
  if (Steps <= FewSteps || IsBounded(Root))
    return Root;
  return Ctx.next(BottomUp<Formula>()(
                      Root,
                      [&](Formula F, ArrayRef<Formula> Below) {
                        if (IsBounded(F))
                          return F;
                        SmallVector<Formula> Operands;
                        for (auto [Old, New] : llvm::zip(F.operands(), Below))
                          Operands.push_back(
                              IsBounded(Old) ? Past->held(Old, Steps) : New);
                        return Ctx.fold(F.op(), Operands, F.payload());
                      }),
                  Steps);
}

Formula ArenaBuilder::monitor(Formula F) {
  if (Failed)
    return giveUp();
  Formula &Alarm = Monitors[F];
  if (!Alarm)
    Alarm = addMonitor(Ctx, Classes, judgedLate(F), Result.Updates, Work);
  return Alarm ? Alarm : giveUp();
}

Formula ArenaBuilder::alarmOfPart(Formula Safe) {
  bool StartsLate = Safe.is(Op::Next) && Safe[0].is(Op::Always);
  Formula Body = StartsLate ? Safe[0] : Safe;
  bool IsInvariant = Body.is(Op::Always);
  Body = IsInvariant ? Body[0] : Body;
  if (Nesting Kind = Classes.nestingOf(Body); Kind.isBounded()) {
    unsigned Steps = Classes.nestingOf(Safe).Ahead;
    Formula Broken = Past->held(Classes.negation(Body), Kind.Ahead);
    if (!IsInvariant)
      Broken = Ctx.all({Ctx.negate(Past->hasLasted(Steps + 1)), Broken});
    return Past->waitsFor(Broken, Steps)
               ? Broken
               : Ctx.all({Past->hasLasted(Steps), Broken});
  }
  if (!Safe.is(Op::Or))
    return monitor(Safe);
  SmallVector<Formula> Lost;
  for (Formula Way : Safe.operands()) {
    Formula Alarm = alarmOf(Way);
    Result.Updates.push_back(Ctx.any({Ctx.var(Result.Updates.size()), Alarm}));
    Lost.push_back(Result.Updates.back());
  }
  return Ctx.all(Lost);
}

/// \p Safe holds if this never sounds. If it is G a, then F G a holds if this
/// sounds finitely often.
Formula ArenaBuilder::alarmOf(Formula Safe) {
  SmallVector<Formula> Any;
  for (Formula Part : Classes.partsOf(Safe)) {
    Formula Alarm = Alarms.lookup(Part);
    Any.push_back(Alarm ? Alarm : alarmOfPart(Part));
    Alarms[Part] = Any.back();
  }
  return Ctx.any(Any);
}

bool ArenaBuilder::mayEnter(Formula F, unsigned Depth) {
  Nesting Whole = Classes.nestingOf(F);
  return !Failed && Depth + Whole.Height <= DeepestFormula &&
         Whole.Ahead <= DeepestFormula && Work.hold(200 + 20 * Whole.Height);
}

/// All the way at once: the rules would undo on a negation what they did.
Formula ArenaBuilder::untangled(Formula F, unsigned Depth) {
  if (Nesting Kind = Classes.nestingOf(F);
      Kind.isRecurrent() || Kind.isPersistent())
    return F;
  if (Formula Known = Untangled.lookup(F))
    return Known;
  if (!mayEnter(F, Depth))
    return giveUp();
  Formula Made;
  if (F.is(Op::And) || F.is(Op::Or)) {
    SmallVector<Formula> Operands;
    for (Formula Operand : F.operands())
      Operands.push_back(untangled(Operand, Depth + 1));
    Made = Ctx.fold(F.op(), Operands);
  } else {
    Work.spend(4 * uint64_t{Ctx.size()});
    Made = untangled(Classes.untangled(F), Depth + 1);
  }
  return Untangled[F] = Made;
}

Formula ArenaBuilder::conditionOfPart(Formula F, unsigned Depth) {
  Nesting Kind = Classes.nestingOf(F);
  Formula Negation = Classes.negation(F);
  if (F.is(Op::Or) || (!Kind.isRecurrent() && Kind.isPersistent()))
    return Ctx.negate(conditionOf(Negation, Depth + 1));
  if (!Kind.isRecurrent())
    return conditionOf(untangled(F, Depth), Depth + 1);
  return event(Hierarchy::isLimit(Negation) ? alarmOf(Negation[0])
                                            : monitor(Negation),
               /*Recurs=*/true);
}

Formula ArenaBuilder::conditionOf(Formula F, unsigned Depth) {
  if (Formula Known = Conditions.lookup(F))
    return Known;
  if (!mayEnter(F, Depth))
    return giveUp();
  SmallVector<Formula> Broken, Unmet, All;
  for (Formula Part : Classes.partsOf(F)) {
    Nesting Kind = Classes.nestingOf(Part);
    if (Kind.isSafe())
      Broken.push_back(alarmOf(Part));
    else if (Kind.isCosafe())
      Unmet.push_back(Classes.negation(Part));
    else
      All.push_back(conditionOfPart(Part, Depth));
  }
  All.push_back(Ctx.negate(event(Ctx.any(Broken), /*Recurs=*/false)));
  if (!Unmet.empty())
    All.push_back(event(alarmOf(Ctx.any(Unmet)), /*Recurs=*/false));
  return Conditions[F] = Ctx.all(All);
}

/// Whichever takes fewer registers for the bounded formulas under a G or an F.
bool ArenaBuilder::prefersSignals(Formula Goal) {
  std::vector<Formula> Registers[2] = {Result.Updates, Result.Updates};
  for (bool OfSignals : {false, true}) {
    Delays Trial(Ctx, Registers[OfSignals], OfSignals);
    for (Formula F : postOrder(Goal)) {
      if (!F.is(Op::Always) && !F.is(Op::Eventually))
        continue;
      for (Formula Part : flatten(F.is(Op::Always) ? Op::And : Op::Or, F[0]))
        if (Nesting Kind = Classes.nestingOf(Part); Kind.isBounded())
          Trial.held(Part, Kind.Ahead);
    }
  }
  return Registers[true].size() <= Registers[false].size();
}

bool ArenaBuilder::build(Formula Goal) {

  if (!mayEnter(Goal, 0))
    return false;
  Goal = Classes.positive(Goal);
  Work.spend(100 * uint64_t{Ctx.size()});
  Past.emplace(Ctx, Result.Updates, prefersSignals(Goal));
  Result.Condition = conditionOf(Goal, 0);
  return !Failed;
}

std::unique_ptr<Arena> buildArena(Formula Goal, ArrayRef<Formula> Updates,
                                  Effort &Work) {
  auto Result = std::make_unique<Arena>();
  Context &Ctx = *Result->Ctx;
  Substitution Import(Ctx, [&](unsigned Var) { return Ctx.var(Var); });
  for (Formula Update : Updates)
    Result->Updates.push_back(Update ? Import(Update) : Update);
  return ArenaBuilder(*Result, Work).build(Import(Goal)) ? std::move(Result)
                                                         : nullptr;
}

} // namespace unrealc::games
