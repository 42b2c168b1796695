//===- Processes.cpp - Processes with no name of their own ----------------===//

#include "Processes.h"
#include "llvm/ADT/StringExtras.h"

namespace unrealc {

/// Unique, since no two processes share an output.
static std::string nameAfter(const Architecture &Arch,
                             ArrayRef<SignalId> Outputs) {
  constexpr size_t MostNamed = 3;
  SmallVector<StringRef, 4> Names;
  for (SignalId Output : Outputs)
    if (Arch.wordOf(Output) == Output)
      Names.push_back(Arch.nameOf(Output));
  return Names.size() > MostNamed ? Names[0].str() + ", ..."
                                  : llvm::join(Names, ", ");
}

void addUnnamedProcess(Architecture &Arch, Process P) {
  for (SignalId Output : P.Writes)
    Arch.Signals[Output].Writer = Arch.Processes.size();
  P.Name = nameAfter(Arch, P.Writes);
  Arch.Processes.push_back(std::move(P));
}

} // namespace unrealc
