//===- Wiring.h - Links and faults, merged over scenarios -------*- C++ -*-===//

#ifndef UNREALC_MODEL_WIRING_H
#define UNREALC_MODEL_WIRING_H

#include "unrealc/Model/Delivery.h"
#include "unrealc/Model/Durations.h"

#include <map>

namespace unrealc {

/// What an input or link carries in a set of scenarios.
struct LinkMode {
  LinkCases Cases;
  /// An index into Wiring::ScenarioSets.
  unsigned Scenarios = 0;

  /// The output that it carries when all is well, or NoIndex.
  SignalId source() const { return Cases.back().Copied; }
};

/// One fault, as it is in a set of scenarios.
struct FaultMode {
  const Fault *Rules = nullptr;
  unsigned Scenarios = 0;
};

/// The architecture as the engines see it: link by link instead of scenario by
/// scenario, so that one circuit with selectors serves all scenarios.
class Wiring {
public:
  explicit Wiring(const Architecture &Arch);

  /// The search has such a fault high throughout.
  bool isHiddenLiar(const Fault &F) const {
    return unrealc::isHiddenLiar(F, Mentioned, IsRead);
  }
  /// The fault of \p R's scenario that applies to the target of the control bit
  /// \p Id, or null.
  const Fault *faultBehind(const Run &R, SignalId Id) const;
  /// Makes the control bit or input \p Id low at \p Moment, with all that needs
  /// it high.
  void lower(Run &R, SignalId Id, unsigned Moment) const;
  /// An output that \p Link carries in some scenario, or NoIndex.
  SignalId usualSource(SignalId Link) const { return UsualSources[Link]; }

  /// The output that \p Link carries in \p S when all is well, or NoIndex.
  SignalId source(const Scenario &S, SignalId Link) const {
    const Wire *W = S.wireTo(Link);
    return W ? W->Source : usualSource(Link);
  }

  const Architecture &Arch;
  /// These are by signal. A requirement or a rule needs its bits.
  std::vector<bool> Mentioned;
  std::vector<SmallVector<unsigned, 1>> Readers;
  std::vector<std::vector<LinkMode>> LinkModes;
  /// Of a control bit: the `faulty` of its target, which has the modes.
  std::vector<SignalId> Owners;
  std::vector<SmallVector<FaultMode, 0>> FaultModes;
  /// Of an output: its place in its process's Writes.
  std::vector<unsigned> Position;
  std::vector<SignalId> ProgramOutputs;
  /// By process: all that run its program, if it is the first of them; and its
  /// own place among those.
  std::vector<SmallVector<unsigned, 1>> Peers;
  std::vector<unsigned> PeerPlace;
  /// Whether processes hear each other through a message, and through bits.
  bool HasMessages = false, HasBitLinks = false;

  /// The first has all scenarios.
  std::vector<std::vector<unsigned>> ScenarioSets;

private:
  LinkCases casesOf(const Scenario &S, SignalId Id) const;
  bool risesOnlyIn(SignalId Bit, ArrayRef<unsigned> Scenarios) const;
  void addLinkModes();
  void addFaultModes();
  unsigned setOf(const std::vector<unsigned> &Scenarios);

  std::vector<bool> IsRead;
  std::vector<SignalId> UsualSources;
  std::map<std::vector<unsigned>, unsigned> SetIndex;
};

} // namespace unrealc

#endif // UNREALC_MODEL_WIRING_H
