//===- Renumber.cpp - Reordering and dropping signals ---------------------===//

#include "Renumber.h"

#include "unrealc/IR/Walk.h"

namespace unrealc {

void renumberSignals(Architecture &Arch, ArrayRef<SignalId> Order) {
  std::vector<SignalId> NewId(Arch.Signals.size(), NoIndex);
  std::vector<Signal> Kept;
  for (SignalId Old : Order) {
    NewId[Old] = Kept.size();
    Kept.push_back(std::move(Arch.Signals[Old]));
  }
  Arch.Signals = std::move(Kept);

  Context &Ctx = *Arch.Ctx;
  Substitution Rename(Ctx, [&](SignalId Old) {
    return NewId[Old] == NoIndex ? Ctx.constant(false) : Ctx.var(NewId[Old]);
  });
  auto RenameList = [&](std::vector<SignalId> &Ids) {
    for (SignalId &Id : Ids)
      Id = NewId[Id];
    llvm::erase_value(Ids, NoIndex);
  };

  Arch.editFormulas(Rename);
  for (Scenario &S : Arch.Scenarios)
    RenameList(S.Recovering);
  for (Process &P : Arch.Processes) {
    RenameList(P.Reads);
    RenameList(P.Writes);
    RenameList(P.Deps);
    llvm::sort(P.Deps);
  }
  std::vector<unsigned> NewIndex;
  unsigned Writers = 0;
  for (Process &P : Arch.Processes) {
    NewIndex.push_back(P.Writes.empty() ? NoIndex : Writers++);
    if (P.SameAs != NoIndex)
      P.SameAs = NewIndex[P.SameAs];
  }
  llvm::erase_if(Arch.Processes,
                 [](const Process &P) { return P.Writes.empty(); });
  for (unsigned Index = 0; Index < Arch.Processes.size(); ++Index)
    for (SignalId Output : Arch.Processes[Index].Writes)
      Arch.Signals[Output].Writer = Index;
}

} // namespace unrealc
