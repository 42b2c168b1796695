//===- ShortRuns.cpp - Short runs of a given protocol ---------------------===//
//
// Bounded model checking of the closed loop. It is quick to find a slip and
// makes a run easy to read, but only the checker can accept a protocol.
//
//===----------------------------------------------------------------------===//

#include "unrealc/Engines/ShortRuns.h"

#include "unrealc/Check/ClosedLoop.h"
#include "unrealc/Engines/SatProblem.h"
#include "unrealc/Model/LassoLogic.h"
#include "unrealc/Model/NormalForm.h"
#include "unrealc/Model/Settle.h"
#include "unrealc/Support/Halves.h"

namespace unrealc {

namespace {
/// A closed loop, step after step.
class UnrolledLoop {
public:
  UnrolledLoop(const Architecture &Arch, unsigned Scenario, Effort &Work)
      : Arch(Arch), Loop(Arch, Scenario, Work), C(Work) {
    std::vector<Formula> Roots = Loop.Values;
    Roots.push_back(Loop.Legal);
    Fair = NegationNormalForm(Loop.Ctx).of(Loop.Fair);
    llvm::copy_if(Loop.Updates, std::back_inserter(Roots),
                  [](Formula F) { return bool(F); });
    for (unsigned Var = 0; Var < Loop.Updates.size(); ++Var)
      Roots.push_back(Loop.Ctx.var(Var));
    Nodes = postOrder(Roots);
    C.spend(10'000 + 60 * Loop.Ctx.size());
  }

  void addStep();
  std::optional<Trace> find(const RunRequest &Wanted);

private:
  Lit value(SignalId Id, unsigned Step) const {
    return Steps[Step][Loop.Values[Id].id()];
  }
  Lit settles(Formula Goal);
  Lit loops(Formula Goal, SmallVector<LassoLogic<SatProblem>::Loop> &Loops);
  void calm(Lit Goal);

  const Architecture &Arch;
  ClosedLoop Loop;
  Formula Fair;
  SatProblem C;
  std::vector<Formula> Nodes;
  /// By step and node.
  std::vector<std::vector<Lit>> Steps;
};
} // namespace

void UnrolledLoop::addStep() {
  std::vector<Lit> Now(Loop.Ctx.size());
  SmallVector<Lit> Operands;
  for (Formula F : Nodes) {
    Operands.clear();
    for (Formula Operand : F.operands())
      Operands.push_back(Now[Operand.id()]);
    if (!F.is(Op::Var))
      Now[F.id()] = C.gate(F.op(), Operands);
    else if (Formula Update = Loop.Updates[F.var()])
      Now[F.id()] = Steps.empty() ? FalseLit : Steps.back()[Update.id()];
    else
      Now[F.id()] = C.fresh();
  }
  C.addClause(Now[Loop.Legal.id()]);
  C.spend(2000 + 5 * Nodes.size());
  Steps.push_back(std::move(Now));
}

Lit UnrolledLoop::settles(Formula Goal) {
  return C.settles(Goal, Steps.size(),
                   [&](SignalId Id, unsigned Step) { return value(Id, Step); });
}

Lit UnrolledLoop::loops(Formula Goal,
                        SmallVector<LassoLogic<SatProblem>::Loop> &Loops) {
  SmallVector<Lit> Taken;
  for (unsigned Start = 0; Start < Steps.size(); ++Start) {
    Loops.push_back({Start, Taken.emplace_back(C.fresh())});
    for (unsigned Var = 0; Var < Loop.Updates.size(); ++Var) {
      if (!Loop.Updates[Var])
        continue;
      Lit Then = Steps[Start][Loop.Ctx.var(Var).id()],
          Next = Steps.back()[Loop.Updates[Var].id()];
      C.equateIf(Taken.back(), Then, Next);
    }
  }
  C.addAtMostOne(Taken);
  auto Holds = [&](Formula Root, function_ref<Formula(unsigned)> NodeOf) {
    return LassoLogic<SatProblem>(C, Steps.size(), Loops,
                                  [&](unsigned Var, unsigned Step) {
                                    return Steps[Step][NodeOf(Var).id()];
                                  })
        .holds(Root);
  };
  return C.all({C.any(Taken),
                Holds(Fair, [&](unsigned Var) { return Loop.Ctx.var(Var); }),
                Holds(Goal, [&](SignalId Id) { return Loop.Values[Id]; })});
}

/// Keeps low what picks and faults it can, and then has inputs not
/// change. Then lies tell the truth.
void UnrolledLoop::calm(Lit Goal) {
  std::vector<Lit> Wishes;
  for (int Rank = 0; Rank < 3; ++Rank)
    for (unsigned Step = 0; Step < Steps.size(); ++Step)
      for (SignalId Id = 0; Id < Arch.Signals.size(); ++Id)
        if (const Signal &S = Arch.Signals[Id];
            Rank == (S.Kind == SignalKind::Control ? !S.Fixed
                     : S.Kind == SignalKind::Input ? 2
                                                   : 3))
          Wishes.push_back(Rank == 2 && Step > 0
                               ? C.same(value(Id, Step), value(Id, Step - 1))
                               : -value(Id, Step));
  for (unsigned Step = 0; Step < Steps.size(); ++Step)
    for (const Wire &W : Arch.Scenarios[Loop.Scenario].Wires)
      Wishes.push_back(C.same(value(W.Link, Step), value(W.Source, Step)));
  C.addClause(Goal);
  C.solve();
  // What is granted becomes a clause, which costs later queries nothing.
  tryInHalves(Wishes.size(), [&](size_t Begin, size_t End) {
    ArrayRef<Lit> Wanted = llvm::makeArrayRef(Wishes).slice(Begin, End - Begin);
    if (!llvm::all_of(Wanted, [&](Lit L) { return C.value(L); }) &&
        (C.isOver() || C.solveWithin(1000, Wanted) != SatResult::Sat))
      return C.isOver();
    for (Lit L : Wanted)
      C.addClause(L);
    return true;
  });
}

std::optional<Trace> UnrolledLoop::find(const RunRequest &Wanted) {
  SmallVector<LassoLogic<SatProblem>::Loop> Loops;
  Lit Goal = Wanted.Loops ? loops(Wanted.Goal, Loops) : settles(Wanted.Goal);
  if (Goal == FalseLit || C.decide(Goal) != SatResult::Sat)
    return std::nullopt;
  if (Wanted.Calm)
    calm(Goal);
  Trace Found{
      Loop.Scenario, {Steps.size(), llvm::BitVector(Loop.Values.size())}, {}};
  for (unsigned Step = 0; Step < Steps.size(); ++Step)
    for (SignalId Id = 0; Id < Loop.Values.size(); ++Id)
      Found.Steps[Step][Id] = C.value(value(Id, Step));
  for (auto [Start, Taken] : Loops)
    if (C.value(Taken))
      Found.LoopStart = Start;
  Found.foldLoop();
  return Found;
}

std::optional<Trace> findShortRun(const Architecture &Arch,
                                  const RunRequest &Wanted, Effort &Work) {
  if (Wanted.Goal.is(Op::False) ||
      (!Wanted.Loops && !prefixCanSettle(Wanted.Goal)))
    return std::nullopt;
  UnrolledLoop Unrolled(Arch, Wanted.Scenario, Work);
  for (unsigned Steps = 1; Steps <= Wanted.MostSteps && !Work.isOver();
       ++Steps) {
    Unrolled.addStep();
    if (Steps < Wanted.LeastSteps)
      continue;
    if (std::optional<Trace> Found = Unrolled.find(Wanted))
      return Found;
  }
  return std::nullopt;
}

Trace shortestBreak(const Architecture &Arch, Trace Known, unsigned Clear,
                    Effort Work) {
  Context Ctx;
  std::vector<Formula> Negations = negateScenarios(Arch, Ctx);
  for (bool Loops : {false, true}) {
    // A prefix may need a lap more, and the look-ahead, to show what a loop
    // does. The registers of faults may repeat a step later than the signals.
    unsigned Most = !Known.LoopStart ? Known.Steps.size()
                    : Loops
                        ? Known.Steps.size() + 1
                        : 2 * Known.Steps.size() + reachOf(Negations).Offset;
    // The engines need a few steps more to see a loop close.
    unsigned Least =
        std::min(Clear, Most) - std::min({Clear, Most, Loops ? 3U : 0U});
    bool IsFound = false;
    for (unsigned Index = 0; Index < Negations.size(); ++Index) {
      Effort Share(Work,
                   Loops || !Known.LoopStart ? Work.left() : Work.left() / 2);
      if (std::optional<Trace> Found = findShortRun(
              Arch, {Index, Negations[Index], Most, Loops, true, Least},
              Share)) {
        Known = std::move(*Found);
        Most = Known.Steps.size() - 1;
        IsFound = true;
      }
    }
    if (IsFound || !Known.LoopStart)
      break;
  }
  return Known;
}

std::optional<Trace> sampleRun(const Architecture &Arch, Effort Work) {
  Context Ctx;
  NegationNormalForm Normal(Ctx);
  unsigned Most =
      std::min<uint64_t>(reachOf(Arch.requirements()).Offset, 30) + 10;
  SmallVector<Formula> Inputs;
  for (SignalId Id = 0; Id < Arch.Signals.size(); ++Id)
    if (Arch.Signals[Id].Kind == SignalKind::Input)
      Inputs.push_back(Ctx.var(Id));
  // From most telling to least: a link is changed, a fault is high, all is
  // well.
  for (int Wish = 0; Wish < 4; ++Wish) {
    for (unsigned Index = 0; Index < Arch.Scenarios.size() && !Work.isOver();
         ++Index) {
      const Scenario &S = Arch.Scenarios[Index];
      SmallVector<Formula> Events, Goal;
      for (const Wire &W : S.Wires)
        if (Wish == 0 && !S.strikesOn(W.Link).empty())
          Events.push_back(
              Ctx.negate(Ctx.iff(Ctx.var(W.Link), Ctx.var(W.Source))));
      for (const Fault &F : S.Faults)
        if (Wish == 1)
          Events.push_back(Ctx.var(F.Signal));
      if (Wish < 2)
        Goal.push_back(Ctx.eventually(Ctx.any(Events)));
      if (Wish < 3 && !Inputs.empty())
        Goal.push_back(Ctx.any(Inputs));
      for (const Requirement &R : S.Assumptions)
        Goal.push_back(Normal.of(R.Condition));
      Effort Share(Work, Work.left() / 2);
      if (std::optional<Trace> Found = findShortRun(
              Arch, {Index, Ctx.all(Goal), Most, true, true}, Share))
        return Found;
    }
  }
  return std::nullopt;
}

std::vector<bool> brokenGuarantees(const Architecture &Arch,
                                   const Trace &Broken) {
  Context Ctx;
  NegationNormalForm Normal(Ctx);
  FormulaGates Gates(Ctx);
  auto Level = [&](SignalId Id, unsigned Step) {
    return Ctx.constant(Broken.Steps[Step][Id]);
  };
  Settler Prefix(Ctx, Broken.Steps.size(), Level);
  LassoLogic<FormulaGates> Lasso(
      Gates, Broken.Steps.size(),
      {{Broken.LoopStart.value_or(0), Ctx.constant(true)}}, Level);
  auto Violates = [&](const Requirement &R) {
    Formula Negation = Normal.ofNegation(R.Condition);
    return (Broken.LoopStart ? Lasso.holds(Negation) : Prefix.at(Negation, 0))
        .is(Op::True);
  };
  std::vector<bool> AreBroken;
  llvm::transform(Arch.Scenarios[Broken.Scenario].Guarantees,
                  std::back_inserter(AreBroken), Violates);
  return AreBroken;
}

} // namespace unrealc
