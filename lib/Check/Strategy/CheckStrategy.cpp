//===- CheckStrategy.cpp - Accepting or refusing a strategy ---------------===//
// The outputs are free, so a strategy that wins has beaten even a process that
// sees everything.

#include "CheckStrategy.h"

#include "unrealc/Check/ClosedLoop.h"
#include "unrealc/IR/Counterplay.h"

namespace unrealc::checker {

static Error checkReads(const Architecture &Arch, const Counterplay &Play,
                        ArrayRef<Formula> Gates, bool IsChoice) {
  if (llvm::any_of(Gates, std::mem_fn(&Formula::isTemporal)))
    return makeError("a gate has a temporal operator");
  for (unsigned Var : variablesOf(Gates)) {
    if (Var >= Arch.Signals.size() + Play.Updates.size())
      return makeError("a gate reads a register that does not exist");
    if (Var >= Arch.Signals.size())
      continue;
    const Signal &S = Arch.Signals[Var];
    if (S.Kind != SignalKind::Output || Arch.isMessage(Var))
      return makeError("a gate reads '" + S.Name +
                       "', but only outputs that are no messages can be read");
    if (IsChoice && Arch.Processes[S.Writer].Mealy)
      return makeError("a choice reads '" + S.Name +
                       "', which its Mealy process writes only afterwards");
  }
  return Error::success();
}

/// With no fault, scenarios that have the same wires have the same runs.
static Error checkSharesRun(const Architecture &Arch,
                            const Counterexample &Proof) {
  const Scenario &First = Arch.Scenarios[Proof.Runs[0].Scenario];
  for (const Run &R : llvm::drop_begin(Proof.Runs))
    if (Arch.Scenarios[R.Scenario].Wires != First.Wires)
      return makeError("the scenarios '" + First.Name + "' and '" +
                       Arch.Scenarios[R.Scenario].Name +
                       "' have different links, so they share no run");
  for (const auto &[Id, Gate] : Proof.Play->Choices)
    if (Proof.Runs.size() > 1 && Arch.Signals[Id].Kind == SignalKind::Control)
      return makeError("a strategy for several scenarios cannot choose '" +
                       Arch.Signals[Id].Name + "'");
  return Error::success();
}

static Error checkForm(const Architecture &Arch, const Counterexample &Proof) {
  if (Proof.Runs.empty() || llvm::any_of(Proof.Runs, [&](const Run &R) {
        return R.Scenario >= Arch.Scenarios.size();
      }))
    return makeError("a strategy must name a scenario");
  std::vector<Formula> Choices;
  for (const auto &[Id, Gate] : Proof.Play->Choices) {
    if (Id >= Arch.Signals.size() ||
        Arch.Signals[Id].Kind == SignalKind::Output)
      return makeError("the environment cannot choose an output");
    Choices.push_back(Gate);
  }
  if (Error Failure = checkReads(Arch, *Proof.Play, Choices, /*IsChoice=*/true))
    return Failure;
  if (Error Failure = checkReads(Arch, *Proof.Play, Proof.Play->Updates,
                                 /*IsChoice=*/false))
    return Failure;
  return checkSharesRun(Arch, Proof);
}

CheckResult checkStrategy(const Architecture &Arch, const Counterexample &Proof,
                          Effort &Work) {
  if (Error Failure = checkForm(Arch, Proof))
    return {Validity::Invalid, toString(std::move(Failure))};
  const Counterplay &Play = *Proof.Play;
  ClosedLoop Loop(Arch, Proof.Runs[0].Scenario);
  Context &Ctx = Loop.Ctx;
  size_t Signals = Arch.Signals.size(), FirstRegister = Loop.Updates.size();
  Substitution Import(Ctx, [&](unsigned Var) {
    return Var < Signals ? Loop.Values[Var]
                         : Ctx.var(FirstRegister + Var - Signals);
  });
  for (Formula Update : Play.Updates)
    Loop.Updates.push_back(Import(Update));
  // No choice reads another, so whatever the outputs are, there is a play.

  for (const auto &[Id, Pick] : Loop.Picks) {
    auto Chosen = Play.Choices.find(Id);
    if (Arch.Signals[Id].Kind != SignalKind::Output)
      Loop.Definitions[Pick.var()] = Chosen == Play.Choices.end()
                                         ? Ctx.constant(false)
                                         : Import(Chosen->second);
  }
  SmallVector<Formula> Violated;
  for (const Run &R : Proof.Runs)
    Violated.push_back(Loop.violation(Arch.Scenarios[R.Scenario]));
  Formula Won = Ctx.all({Ctx.always(Loop.Legal), Loop.Fair, Ctx.any(Violated)});
  Work.spend(40 * uint64_t{Ctx.size()});
  if (ltl::findLasso(Loop, Ctx.negate(Won), Ctx.constant(true), Work).Model)
    return {Validity::Invalid, "against some outputs, the strategy's run is no "
                               "fair run that violates its scenario"};
  return {Validity::Valid, ""};
}

} // namespace unrealc::checker
