//===- Bmc.cpp - Bounded model checking, with lassos ----------------------===//
// It asks for a violation of one step, then of two, and so on (Biere, Cimatti,
// Clarke and Zhu, TACAS 1999). The circuit itself closes the loop of a lasso,
// so each step adds the same clauses.

#include "Circuit/StepClauses.h"
#include "unrealc/Engines/SatProblem.h"
#include "unrealc/Support/Limits.h"

namespace unrealc::search {

namespace {
class Bmc : public Engine {
public:
  Bmc(const Circuit &Loop, const Deadline &Limit)
      : Engine(Limit), Loop(Loop),
        Clauses(Loop.Graph, {Loop.Keeps, Loop.Breached, Loop.Violated}, Work),
        C(Work) {}

private:
  Reply step() override;
  void addStep();
  Lit at(size_t Step, StepClauses::Lit L) const {
    return L & 1 ? -Steps[Step][L / 2] : Steps[Step][L / 2];
  }

  const Circuit &Loop;
  StepClauses Clauses;
  SatProblem C;
  /// By step and variable.
  std::vector<std::vector<Lit>> Steps;
  /// So many steps show no violation, and so many not even the start of one.
  unsigned Clear = 0, Unbreached = 0;
};
} // namespace

void Bmc::addStep() {
  size_t Now = Steps.size();
  Steps.emplace_back(Clauses.variables(), FalseLit);
  std::vector<SmallVector<Lit, 4>> Open;
  for (unsigned Var = 1; Var < Clauses.variables(); ++Var) {
    Lit &Own = Steps[Now][Var];
    if (Clauses.isLatch(Var)) {
      Own = Now == 0 ? FalseLit : at(Now - 1, Clauses.next(2 * Var));
      continue;
    }
    // Most of the first steps is constant, and needs no variables.
    Open.clear();
    Own = 0;
    for (const StepClauses::Clause &Defining : Clauses.Definitions[Var]) {
      SmallVector<Lit, 4> Rest;
      for (StepClauses::Lit L : llvm::makeArrayRef(Defining).drop_back())
        if (at(Now, L) != FalseLit)
          Rest.push_back(at(Now, L));
      if (Rest.empty())
        Own = C.level((Defining.back() & 1) == 0);
      Open.push_back(std::move(Rest));
    }
    if (Own)
      continue;
    Own = C.fresh();
    for (auto [Rest, Defining] : llvm::zip(Open, Clauses.Definitions[Var])) {
      Rest.push_back(at(Now, Defining.back()));
      C.addClause(Rest);
    }
  }
  Work.hold(10 * Clauses.variables());
  C.addClause(at(Now, Clauses.of(Loop.Keeps)));
}

Reply Bmc::step() {
  if (Work.stopped() || Clear > limits::LookAhead)
    return Exhausted();
  if (Steps.size() == Clear)
    addStep();
  Lit Violated = at(Clear, Clauses.of(Loop.Violated));
  SatResult Result =
      Violated == FalseLit ? SatResult::Unsat : C.solveWithin(500, Violated);
  if (Result == SatResult::Unsat) {
    C.addClause(-Violated);
    Lit Breached = at(Clear, Clauses.of(Loop.Breached));
    if (Unbreached == Clear++ &&
        (Breached == FalseLit || Loop.BreachSettles ||
         C.solveWithin(500, Breached) == SatResult::Unsat))
      ++Unbreached;
  }
  if (Result != SatResult::Sat)
    return Working{Unbreached};
  Circuit::Stimulus Played(Steps.size());
  for (size_t Step = 0; Step < Steps.size(); ++Step)
    for (unsigned Var = Clauses.FirstInput; Var < Clauses.FirstGate; ++Var)
      if (C.value(Steps[Step][Var]))
        Played[Step].push_back(Clauses.Nodes[Var]);
  std::optional<Trace> Found = Loop.violationIn(Played, Work);
  return Found ? Reply(std::move(*Found)) : Exhausted();
}

Attempts planBmc(const Question &Asked) {
  // Most bugs are shallow, and each further step costs more than the last.
  Attempt Try = attempt<Bmc>("unrolling", 1.5, 0, std::cref(*Asked.Loop));
  Try.Stamina = 600'000;
  return {Try};
}

} // namespace unrealc::search
