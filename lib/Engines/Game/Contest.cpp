//===- Contest.cpp - A design as a game -----------------------------------===//

#include "Contest.h"

#include "unrealc/IR/Proof.h"

namespace unrealc::search {

/// If not, the environment gains nothing by faults.
static bool networkMatters(const Architecture &Arch) {
  return Arch.hasRules() ||
         llvm::any_of(variablesOf(Arch.requirements()), [&](SignalId Id) {
           SignalKind Kind = Arch.Signals[Id].Kind;
           return Kind != SignalKind::Input && Kind != SignalKind::Output;
         });
}

bool isGame(const Architecture &Arch) {
  if (Arch.Processes.size() != 1 || Arch.hasMessages() || networkMatters(Arch))
    return false;
  std::vector<bool> Read = Arch.readSignals();
  return llvm::all_of(variablesOf(Arch.requirements()), [&](SignalId Id) {
    return Read[Id] || Arch.Signals[Id].Kind == SignalKind::Output;
  });
}

std::vector<std::vector<unsigned>> contestsOf(const Architecture &Arch) {
  std::vector<std::vector<unsigned>> Groups;
  bool AreApart = networkMatters(Arch), AreOne = isGame(Arch);
  for (unsigned Index = 0; Index < Arch.Scenarios.size(); ++Index) {
    if (Groups.empty() || AreApart ||
        (!AreOne &&
         Arch.Scenarios[Index].Wires != Arch.Scenarios[Index - 1].Wires))
      Groups.emplace_back();
    Groups.back().push_back(Index);
  }
  return Groups;
}

Contest::Contest(const Architecture &Arch, std::vector<unsigned> Scenarios,
                 Effort &Work)
    : Arch(Arch), Scenarios(std::move(Scenarios)),
      Loop(Arch, this->Scenarios[0], Work),
      Picked(Loop.Updates.size(), NoIndex), Played(rules()) {}

games::Rules Contest::rules() {
  Context &Ctx = Loop.Ctx;
  std::vector<games::Player> Owners(Loop.Updates.size(), games::Environment);
  for (const auto &[Id, Pick] : Loop.Picks) {
    Picked[Pick.var()] = Id;
    if (Arch.Signals[Id].Kind == SignalKind::Output)
      Owners[Pick.var()] = games::System;
  }
  SmallVector<Formula> Violated;
  for (unsigned Index : Scenarios)
    Violated.push_back(Loop.violation(Arch.Scenarios[Index]));
  Formula Lost = Ctx.any(Violated);
  if (networkMatters(Arch))
    Lost = Ctx.all({Ctx.always(Loop.Legal), Loop.Fair, Lost});
  return {Ctx.negate(Lost), Loop.Updates, Owners,
          llvm::any_of(Arch.Processes, std::mem_fn(&Process::Mealy))
              ? games::Environment
              : games::System};
}

Counterplay Contest::proofBy(const games::Machine &Won) const {
  Counterplay Play;
  Play.Scenarios = Scenarios;
  Context &Ctx = *Play.Ctx;
  std::vector<unsigned> Registers;
  // A choice names no other, so this goes at most one call deeper.
  Substitution Import(Ctx, [&](unsigned Var) {
    if (Won.Updates[Var]) {
      Registers.push_back(Var);
      return Ctx.var(Arch.Signals.size() + Registers.size() - 1);
    }
    return Won.Choices[Var] ? Import(Won.Choices[Var]) : Ctx.var(Picked[Var]);
  });
  for (const auto &[Id, Pick] : Loop.Picks)
    if (Formula Choice = Won.Choices[Pick.var()];
        Choice && !Choice.is(Op::False))
      Play.Choices[Id] = Import(Choice);
  while (Play.Updates.size() < Registers.size())
    Play.Updates.push_back(Import(Won.Updates[Registers[Play.Updates.size()]]));
  return Play;
}

} // namespace unrealc::search
