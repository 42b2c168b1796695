//===- Processes.cpp - Processes with no name of their own ----------------===//

#include "Processes.h"

namespace unrealc {

/// Unique, since no two processes share an output.
static std::string nameAfter(const Architecture &Arch,
                             ArrayRef<SignalId> Outputs) {
  constexpr size_t MostNamed = 3;
  std::string Name = Arch.Signals[Outputs[0]].Name;
  if (Outputs.size() > MostNamed)
    return Name + ", ...";
  for (SignalId Output : Outputs.drop_front())
    Name += ", " + Arch.Signals[Output].Name;
  return Name;
}

void addUnnamedProcess(Architecture &Arch, Process P) {
  for (SignalId Output : P.Writes)
    Arch.Signals[Output].Writer = Arch.Processes.size();
  P.Name = nameAfter(Arch, P.Writes);
  Arch.Processes.push_back(std::move(P));
}

} // namespace unrealc
