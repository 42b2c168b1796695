//===- ScenarioFaults.cpp - The faults of one scenario --------------------===//

#include "Cle/ScenarioFaults.h"

namespace unrealc::cle {

void ScenarioFaults::add(const Statement &S) {
  int64_t Steps = 0, Limit = 0;
  if ((S.Steps && !Eval.evaluate(*S.Steps, Steps)) ||
      (S.AtMost && !Eval.evaluate(*S.AtMost, Limit)))
    return;
  if (Steps < 0 || Steps > limits::LookAhead) {
    Eval.fail(*S.Steps, "duration " + Twine(Steps) + " is not between 0 and " +
                            Twine(limits::LookAhead));
    return;
  }
  if (Limit < 0) {
    Eval.fail(*S.AtMost, "budget " + Twine(Limit) + " is negative");
    return;
  }
  Fault Common;
  Common.Type = S.Type;
  Common.Lasts = S.Lasts;
  Common.Bound = Steps;
  Common.Range = S.Range;
  if (S.AtMost)
    Common.Budget = Into.Budgets.size();
  bool NeedsPick = S.AtMost && !S.PerStep;
  size_t Before = Into.Faults.size();
  ++Statements;
  Known.forEach(S.Targets, [&](const Expr &E, Target &T) {
    Claim *B = claim(E, T, NeedsPick);
    if (!B)
      return;
    if (S.Observable)
      Net.observe(Known.faulty(T, E.Range), E.Range);
    if (S.AtMost && Limit == 0)
      return;
    Fault F = Common;
    F.Signal = Known.faulty(T, E.Range);
    // A fault that lasts at most 0 steps never rises.
    if (S.Steps && Steps == 0) {
      B->PickIsLost |= NeedsPick;
      return;
    }
    if (NeedsPick) {
      F.Pick = Known.picked(T, B->Picks.size(), E.Range);
      B->Picks.push_back(F.Pick);
    }
    addFault(std::move(F), T, E.Range);
  });
  if (S.AtMost && Into.Faults.size() != Before)
    addBudget(S, Limit, Into.Faults.size() - Before);
}

Claim *ScenarioFaults::claim(const Expr &E, const Target &T, bool NeedsPick) {
  if (!Work.spend(Budget::Record + Budget::Step * T.Wires.size(), E.Range))
    return nullptr;
  auto [Entry, IsNew] = Claims.try_emplace(&T);
  Claim &B = Entry->second;
  if (!IsNew && B.Statement == Statements) {
    Eval.reportClash(E, "this fault names target '" + T.Name + "' twice",
                     B.Range, "it is first named here");
    return nullptr;
  }
  if (!IsNew && !(B.NeedsPick && NeedsPick)) {
    Eval.reportClash(E,
                     "scenario '" + Into.Name + "' has two faults on target '" +
                         T.Name +
                         "'; only budgets 'at most K of' may share one",
                     B.Range, "the other fault is here");
    return nullptr;
  }
  B.Range = E.Range;
  B.Statement = Statements;
  B.NeedsPick = NeedsPick;
  return &B;
}

void ScenarioFaults::addFault(Fault F, Target &T, SourceRange Range) {
  unsigned Index = Into.Faults.size();
  auto StrikeAll = [&](ArrayRef<unsigned> Wires, SignalId When) {
    for (unsigned Wire : Wires)
      Strikes.push_back({{Net.wires()[Wire].Link, Index, When}, T.Is});
  };
  if (!F.Type->Gradual)
    StrikeAll(T.Wires, F.Signal);
  else
    for (const Target::Audience &Group : Known.audiences(T, Range)) {
      F.Unheard.push_back(Group.Unheard);
      StrikeAll(Group.Wires, Group.Unheard);
    }
  Into.Faults.push_back(std::move(F));
}

void ScenarioFaults::addBudget(const Statement &S, int64_t Limit,
                               size_t Members) {
  uint64_t Most = std::min<uint64_t>(Limit, Members);
  if (Most * Members > limits::BudgetCells)
    Eval.fail(*S.AtMost, "this budget is too large: " + Twine(Most) +
                             " times " + Twine(Members) +
                             " targets is more than " +
                             Twine(limits::BudgetCells));
  Into.Budgets.push_back({static_cast<unsigned>(Most), S.PerStep});
}

ClaimTable ScenarioFaults::finish() {
  llvm::sort(Strikes, [](const auto &A, const auto &B) {
    return std::tie(A.first.Link, A.second, A.first.Fault) <
           std::tie(B.first.Link, B.second, B.first.Fault);
  });
  llvm::append_range(Into.Strikes, llvm::make_first_range(Strikes));
  return std::move(Claims);
}

} // namespace unrealc::cle
