//===- CheckStrategy.cpp - Accepting or refusing a strategy ---------------===//
// The outputs are free, so a strategy that wins has beaten even a process that
// sees everything.

#include "CheckStrategy.h"

#include "unrealc/Check/ClosedLoop.h"
#include "unrealc/IR/Proof.h"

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
static Error checkSharesRun(const Architecture &Arch, const Counterplay &Play) {
  const Scenario &First = Arch.Scenarios[Play.Scenarios[0]];
  for (unsigned Other : llvm::drop_begin(Play.Scenarios))
    if (Arch.Scenarios[Other].Wires != First.Wires)
      return makeError("the scenarios '" + First.Name + "' and '" +
                       Arch.Scenarios[Other].Name +
                       "' have different links, so they share no run");
  for (const auto &[Id, Gate] : Play.Choices)
    if (Play.Scenarios.size() > 1 &&
        Arch.Signals[Id].Kind == SignalKind::Control)
      return makeError("a strategy for several scenarios cannot choose '" +
                       Arch.Signals[Id].Name + "'");
  return Error::success();
}

static Error checkForm(const Architecture &Arch, const Counterplay &Play) {
  if (Play.Scenarios.empty() ||
      llvm::any_of(Play.Scenarios, [&](unsigned Index) {
        return Index >= Arch.Scenarios.size();
      }))
    return makeError("a strategy must name a scenario");
  std::vector<Formula> Choices;
  for (const auto &[Id, Gate] : Play.Choices) {
    if (Id >= Arch.Signals.size() ||
        Arch.Signals[Id].Kind == SignalKind::Output)
      return makeError("the environment cannot choose an output");
    Choices.push_back(Gate);
  }
  if (Error Failure = checkReads(Arch, Play, Choices, /*IsChoice=*/true))
    return Failure;
  if (Error Failure = checkReads(Arch, Play, Play.Updates,
                                 /*IsChoice=*/false))
    return Failure;
  return checkSharesRun(Arch, Play);
}

CheckResult checkStrategy(const Architecture &Arch, const Counterplay &Play,
                          Effort &Work) {
  if (Error Failure = checkForm(Arch, Play))
    return {Validity::Invalid, toString(std::move(Failure))};

  ClosedLoop Loop(Arch, Play.Scenarios[0], Work);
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
  for (unsigned Index : Play.Scenarios)
    Violated.push_back(Loop.violation(Arch.Scenarios[Index]));
  Formula Won = Ctx.all({Ctx.always(Loop.Legal), Loop.Fair, Ctx.any(Violated)});
  return match(
      ltl::findLasso(Loop, Ctx.negate(Won), Ctx.constant(true), Work),
      [](ltl::GaveUp) { return CheckResult(); },
      [](ltl::NoLasso) {
        return CheckResult{Validity::Valid, ""};
      },
      [](const ltl::Lasso &) {
        return CheckResult{Validity::Invalid,
                           "against some outputs, the strategy's run is no "
                           "fair run that violates its scenario"};
      });
}

} // namespace unrealc::checker
