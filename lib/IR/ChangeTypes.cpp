//===- ChangeTypes.cpp - Giving words other types -------------------------===//

#include "unrealc/IR/ChangeTypes.h"
#include "unrealc/IR/Walk.h"

namespace unrealc {

static void retypeScenario(const Architecture &Old, const Architecture &New,
                           ArrayRef<SignalId> Words, Scenario &S) {
  std::vector<Wire> Wires;
  std::vector<Strike> Strikes;
  for (const Wire &W : S.Wires) {
    if (Old.Signals[W.Link].Bit != 0)
      continue;
    for (SignalId Bit : New.bitsOf(Words[W.Link])) {
      Wires.push_back({Bit, Words[W.Source] + New.Signals[Bit].Bit});
      for (const Strike &X : S.strikesOn(W.Link))
        Strikes.push_back({Bit, X.Fault, Words[X.When]});
    }
  }
  S.Wires = std::move(Wires);
  S.Strikes = std::move(Strikes);
  for (Fault &F : S.Faults)
    F.renumber(Words);
}

std::vector<SignalId> changeTypes(Architecture &Arch,
                                  ArrayRef<unsigned> Types) {
  Architecture Old;
  Old.Types = Arch.Types;
  Old.Signals = std::exchange(Arch.Signals, {});
  std::vector<SignalId> NewWords(Old.Signals.size(), NoIndex);
  bool IsRenumbered = false;
  for (SignalId Id = 0; Id < Old.Signals.size(); ++Id) {
    const Signal &S = Old.Signals[Id];
    if (S.Bit != 0)
      continue;
    NewWords[Id] = Arch.addWord(Old.nameOf(Id), S.Kind, Types[Id], S.Range);
    IsRenumbered |= Arch.Signals.size() != Id + Old.bitsOf(Id).size();
    for (SignalId Bit : Arch.bitsOf(NewWords[Id])) {
      Arch.Signals[Bit].Fixed = S.Fixed;
      Arch.Signals[Bit].Writer = S.Writer;
      Arch.Signals[Bit].Private = S.Private;
      if (S.Given)
        Arch.Signals[Bit].Given = Old.Signals[Id + Arch.Signals[Bit].Bit].Given;
    }
  }
  if (!IsRenumbered)
    return NewWords;
  for (Process &P : Arch.Processes)
    for (std::vector<SignalId> *List : {&P.Reads, &P.Writes})
      for (SignalId Id : std::exchange(*List, {}))
        if (NewWords[Id] != NoIndex)
          llvm::append_range(*List, Arch.bitsOf(NewWords[Id]));
  Substitution Rename(*Arch.Ctx, [&](SignalId Id) {
    return Arch.Ctx->var(NewWords[Old.wordOf(Id)] + Old.Signals[Id].Bit);
  });
  Arch.editFormulas(Rename);
  for (Scenario &S : Arch.Scenarios)
    retypeScenario(Old, Arch, NewWords, S);
  return NewWords;
}

} // namespace unrealc
