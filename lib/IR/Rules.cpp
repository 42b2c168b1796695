//===- Rules.cpp - Questions about given outputs --------------------------===//

#include "unrealc/IR/Rules.h"

namespace unrealc {

StringRef userName(const Architecture &Arch, SignalId Id) {
  return Arch.Signals[Id].Private ? Arch.nameOf(Id).split('@').first
                                  : Arch.nameOf(Id);
}

SignalId findCycleOfRules(const Architecture &Arch) {
  // A node is a subformula, and a variable leads to the rules of its whole
  // word.
  struct Visit {
    Formula Node;
    size_t Done = 0;
  };
  DenseMap<Formula, bool> IsOpen;
  std::vector<Visit> Stack;
  auto Successor = [&](Visit &V) -> Formula {
    if (!V.Node.is(Op::Var))
      return V.Done < V.Node.operands().size() ? V.Node[V.Done++] : Formula();
    SignalId Id = V.Node.var();
    if (!Arch.Signals[Id].Given.IsNow || V.Done == Arch.bitsOf(Id).size())
      return {};
    return Arch.Signals[Arch.wordOf(Id) + V.Done++].Given.Value;
  };
  for (const Signal &S : Arch.Signals) {
    if (S.Given.IsNow && IsOpen.try_emplace(S.Given.Value, true).second)
      Stack.push_back({S.Given.Value});
    while (!Stack.empty()) {
      Formula Next = Successor(Stack.back());
      if (!Next) {
        IsOpen[Stack.back().Node] = false;
        Stack.pop_back();
      } else if (auto [Entry, IsNew] = IsOpen.try_emplace(Next, true); IsNew) {
        Stack.push_back({Next});
      } else if (Entry->second) {
        return Arch.wordOf(llvm::find_if(llvm::reverse(Stack), [](Visit V) {
                             return V.Node.is(Op::Var);
                           })->Node.var());
      }
    }
  }
  return NoIndex;
}

DenseMap<SignalId, SignalId> portsByPosition(const Process &From,
                                             const Process &To) {
  DenseMap<SignalId, SignalId> Twins;
  for (auto List : {&Process::Reads, &Process::Writes})
    for (auto [Own, Twin] : llvm::zip(From.*List, To.*List))
      Twins.try_emplace(Own, Twin);
  return Twins;
}

Formula OperandSorter::sorted(Formula Root) {
  return Walk(Root, [&](Formula F, ArrayRef<Formula> Operands) {
    if (F.is(Op::Var))
      return Scratch.var(F.var());
    SmallVector<Formula> Sorted(Operands.begin(), Operands.end());
    if (F.is(Op::And) || F.is(Op::Or) || F.is(Op::Iff))
      llvm::sort(Sorted, [](Formula A, Formula B) { return A.id() < B.id(); });
    return Scratch.fold(F.op(), Sorted, F.payload());
  });
}

} // namespace unrealc
