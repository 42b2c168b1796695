//===- Wiring.cpp - Links and faults, merged over scenarios ---------------===//

#include "Wiring.h"

namespace unrealc::search {

Wiring::Wiring(const Architecture &Arch)
    : Arch(Arch), Mentioned(Arch.mentionedSignals()),
      Readers(Arch.Signals.size()), LinkModes(Arch.Signals.size()),
      FaultModes(Arch.Signals.size()), Position(Arch.Signals.size()),
      IsRead(Arch.readSignals()), UsualSources(Arch.usualSources()) {
  assert(!Arch.Partitioned);
  for (unsigned Index = 0; Index < Arch.Processes.size(); ++Index) {
    const Process &P = Arch.Processes[Index];
    for (SignalId Read : P.Reads)
      Readers[Read].push_back(Index);
    for (unsigned Place = 0; Place < P.Writes.size(); ++Place)
      Position[P.Writes[Place]] = Place;
  }
  addLinkModes();
  addFaultModes();
}

unsigned Wiring::setOf(const std::vector<unsigned> &Scenarios) {
  auto [Entry, IsNew] = SetIndex.try_emplace(Scenarios, ScenarioSets.size());
  if (IsNew)
    ScenarioSets.push_back(Scenarios);
  return Entry->second;
}

void Wiring::addLinkModes() {
  std::vector<size_t> NextWire(Arch.Scenarios.size());
  for (SignalId Id = 0; Id < Arch.Signals.size(); ++Id) {
    SignalKind Kind = Arch.Signals[Id].Kind;
    if (Kind != SignalKind::Input && Kind != SignalKind::Link)
      continue;
    SmallVector<LinkMode, 2> &Modes = LinkModes[Id];
    SmallVector<std::vector<unsigned>, 2> Members;
    for (unsigned Index = 0; Index < Arch.Scenarios.size(); ++Index) {
      const Scenario &S = Arch.Scenarios[Index];
      LinkMode Mode;
      if (size_t &Next = NextWire[Index];
          Next < S.Wires.size() && S.Wires[Next].Link == Id) {
        const Wire &W = S.Wires[Next++];
        if (const Fault *F = S.faultOf(W); !F)
          Mode = {W.Source};
        else if (!isHiddenLiar(*F))
          Mode = {W.Source, F->Signal, F->Type};
      }
      size_t Place = llvm::find_if(Modes,
                                   [&](const LinkMode &M) {
                                     return M.Source == Mode.Source &&
                                            M.Fault == Mode.Fault &&
                                            M.Type == Mode.Type;
                                   }) -
                     Modes.begin();
      if (Place == Modes.size()) {
        Modes.push_back(Mode);
        Members.emplace_back();
      }
      Members[Place].push_back(Index);
    }
    for (auto [Mode, Scenarios] : llvm::zip(Modes, Members))
      Mode.Scenarios = setOf(Scenarios);
  }
}

void Wiring::addFaultModes() {
  std::map<std::tuple<SignalId, Duration, unsigned>, std::vector<unsigned>>
      Members;
  for (unsigned Index = 0; Index < Arch.Scenarios.size(); ++Index)
    for (const Fault &F : Arch.Scenarios[Index].Faults)
      if (!isHiddenLiar(F))
        Members[{F.Signal, F.Lasts, F.Bound}].push_back(Index);
  for (const auto &[Key, Scenarios] : Members) {
    auto [Signal, Lasts, Bound] = Key;
    FaultModes[Signal].push_back({Lasts, Bound, setOf(Scenarios)});
  }
}

} // namespace unrealc::search
