//===- Retype.cpp - Other types for what links carry ----------------------===//

#include "unrealc/Transforms/Retype.h"
#include "unrealc/IR/ChangeTypes.h"
#include "unrealc/IR/Proof.h"
#include "unrealc/IR/Walk.h"
#include <llvm/ADT/IntEqClasses.h>

namespace unrealc {

std::vector<Channel> channelsOf(const Architecture &Arch, bool UnreadToo) {
  llvm::IntEqClasses Joined(Arch.Signals.size());
  for (const Scenario &S : Arch.Scenarios)
    for (const Wire &W : S.Wires)
      Joined.join(Arch.wordOf(W.Link), Arch.wordOf(W.Source));
  for (const Process &P : Arch.Processes) {
    if (P.SameAs == NoIndex)
      continue;
    const Process &First = Arch.Processes[P.SameAs];
    for (auto List : {&Process::Reads, &Process::Writes})
      for (auto [A, B] : llvm::zip(P.*List, First.*List))
        Joined.join(Arch.wordOf(A), Arch.wordOf(B));
  }
  Joined.compress();
  std::vector<bool> Mentioned = Arch.mentionedSignals(),
                    Read = Arch.readSignals(), InRules = Arch.namedByRules();
  std::vector<SignalId> Sources = Arch.usualSources();
  std::vector<Channel> Channels(Joined.getNumClasses());
  for (SignalId Id = 0; Id < Arch.Signals.size(); ++Id) {
    const Signal &S = Arch.Signals[Id];
    if (S.Bit != 0)
      continue;
    Channel &Own = Channels[Joined[Id]];
    Own.Words.push_back(Id);
    Own.IsFree &=
        !Mentioned[Id] && !InRules[Id] && !S.Given &&
        (S.Kind == SignalKind::Output ? !Arch.Processes[S.Writer].Mealy
                                      : Sources[Id] != NoIndex);
  }
  llvm::erase_if(Channels, [&](const Channel &C) {
    return !UnreadToo && llvm::none_of(C.Words, [&](SignalId Id) {
      return Read[Id] && Sources[Id] != NoIndex;
    });
  });
  return Channels;
}

std::vector<std::string> outputNames(const Architecture &Arch,
                                     const Channel &Which) {
  std::vector<std::string> Names;
  for (SignalId Word : Which.Words)
    if (Arch.Signals[Word].Kind == SignalKind::Output)
      Names.push_back(Arch.nameOf(Word).str());
  return Names;
}

Retyped::Retyped(const Architecture &Old, ArrayRef<Channel> Channels,
                 function_ref<ValueType(unsigned)> TypeOf)
    : Arch(Old) {
  std::vector<unsigned> Types;
  for (const Signal &S : Old.Signals)
    Types.push_back(S.Type);
  for (unsigned Index = 0; Index < Channels.size(); ++Index) {
    unsigned Type = Arch.addType(TypeOf(Index));
    for (SignalId Word : Channels[Index].Words)
      Types[Word] = Type;
  }
  NewWords = changeTypes(Arch, Types);
  for (SignalId Id = 0; Id < Old.Signals.size(); ++Id)
    if (NewWords[Id] != NoIndex)
      OldWords.insert(OldWords.end(), Arch.bitsOf(NewWords[Id]).size(), Id);
}

Proof carryOver(Proof Claim, const Architecture &From, const Architecture &To,
                ArrayRef<SignalId> Words) {
  auto Map = [&](SignalId Id) { return Words[From.wordOf(Id)]; };
  auto IsKept = [&](SignalId Id) {
    return From.Signals[Id].Type == To.Signals[Map(Id)].Type;
  };
  editRuns(Claim, [&](Run &R) {
    for (const auto &[Id, Steps] : std::exchange(R.Choices, {})) {
      for (unsigned Step = 0; Step < Steps.size(); ++Step) {
        Choice C = Steps[Step];
        if (C.isConstant() && IsKept(Id))
          R.choose(Map(Id) + From.Signals[Id].Bit, Step, C);
        else if (C.isHigh() && To.isMessage(Map(Id)))
          R.choose(Map(Id), Step, C);
        else if (!C.isConstant() &&
                 To.Signals[Map(Id)].Type == To.Signals[Map(C.Signal)].Type)
          R.chooseWord(To, Map(Id), Step,
                       {Map(C.Signal), C.Run, C.Delay, C.Inverted});
      }
    }
  });
  auto MapBit = [&](SignalId Id) {
    return Map(Id) + (IsKept(Id) ? From.Signals[Id].Bit : 0);
  };
  // The variables after the signals are the registers of a strategy.
  auto Ctx = std::make_shared<Context>();
  Substitution Import(*Ctx, [&](unsigned Var) {
    return Ctx->var(Var < From.Signals.size()
                        ? MapBit(Var)
                        : Var - From.Signals.size() + To.Signals.size());
  });
  match(
      Claim,
      [&](Counterexample &Own) {
        for (std::vector<Transition> &Leaving : Own.Transitions)
          for (Transition &T : Leaving)
            for (GuardLiteral &L : T.Guard)
              L.Signal = MapBit(L.Signal);
      },
      [&](Induction &Own) {
        Own.Invariant = Import(Own.Invariant);
        Own.Ctx = Ctx;
      },
      [&](Counterplay &Own) {
        for (auto [Id, Gate] : std::exchange(Own.Choices, {}))
          Own.Choices[MapBit(Id)] = Import(Gate);
        for (Formula &Update : Own.Updates)
          Update = Import(Update);
        Own.Ctx = Ctx;
      });
  return Claim;
}

} // namespace unrealc
