//===- Wiring.cpp - Links and faults, merged over scenarios ---------------===//

#include "unrealc/Model/Wiring.h"

#include <numeric>

namespace unrealc {

Wiring::Wiring(const Architecture &Arch)
    : Arch(Arch), Mentioned(Arch.mentionedSignals()),
      Readers(Arch.Signals.size()), LinkModes(Arch.Signals.size()),
      Owners(Arch.Signals.size(), NoIndex), FaultModes(Arch.Signals.size()),
      Position(Arch.Signals.size()), ProgramOutputs(Arch.programOutputs()),
      Peers(Arch.Processes.size()), IsRead(Arch.readSignals()),
      UsualSources(Arch.usualSources()) {
  assert(!Arch.Partitioned);
  std::vector<bool> InRules = Arch.namedByRules();
  for (SignalId Id = 0; Id < Mentioned.size(); ++Id)
    Mentioned[Id] = Mentioned[Id] || InRules[Id];
  for (unsigned Index = 0; Index < Arch.Processes.size(); ++Index) {
    const Process &P = Arch.Processes[Index];
    PeerPlace.push_back(Peers[Arch.programOf(Index)].size());
    Peers[Arch.programOf(Index)].push_back(Index);
    for (SignalId Read : P.Reads) {
      Readers[Read].push_back(Index);
      if (usualSource(Read) != NoIndex)
        (Arch.isMessage(Read) ? HasMessages : HasBitLinks) = true;
    }
    for (unsigned Place = 0; Place < P.Writes.size(); ++Place)
      Position[P.Writes[Place]] = Place;
  }
  std::vector<unsigned> All(Arch.Scenarios.size());
  std::iota(All.begin(), All.end(), 0);
  setOf(All);
  addFaultModes();
  addLinkModes();
}

unsigned Wiring::setOf(const std::vector<unsigned> &Scenarios) {
  auto [Entry, IsNew] = SetIndex.try_emplace(Scenarios, ScenarioSets.size());
  if (IsNew)
    ScenarioSets.push_back(Scenarios);
  return Entry->second;
}

/// A hidden liar needs no guard, and then nothing comes after it.
LinkCases Wiring::casesOf(const Scenario &S, SignalId Id) const {
  LinkCases Cases = S.casesOf(Id);
  for (LinkCase &Case : Cases) {
    if (Case.Cause && isHiddenLiar(*Case.Cause))
      llvm::erase_value(Case.Guard, Case.Cause->Signal);
    if (Case.Guard.empty()) {
      Cases.truncate(&Case - Cases.begin() + 1);
      break;
    }
  }
  return Cases;
}

static bool isSameCase(const LinkCase &A, const LinkCase &B) {
  return std::tie(A.What, A.Copied, A.Delay, A.Guard) ==
         std::tie(B.What, B.Copied, B.Delay, B.Guard);
}

bool Wiring::risesOnlyIn(SignalId Bit, ArrayRef<unsigned> Scenarios) const {
  return llvm::all_of(FaultModes[Owners[Bit]], [&](const FaultMode &Mode) {
    const std::vector<unsigned> &Own = ScenarioSets[Mode.Scenarios];
    return std::includes(Scenarios.begin(), Scenarios.end(), Own.begin(),
                         Own.end());
  });
}

void Wiring::addLinkModes() {
  // Most links are alike in most scenarios, and then need no list of cases.
  std::vector<std::pair<ArrayRef<Wire>, ArrayRef<Strike>>> Ahead;
  for (const Scenario &S : Arch.Scenarios)
    Ahead.emplace_back(S.Wires, S.Strikes);
  for (SignalId Id = 0; Id < Arch.Signals.size(); ++Id) {
    SignalKind Kind = Arch.Signals[Id].Kind;
    if (Kind != SignalKind::Input && Kind != SignalKind::Link)
      continue;
    std::vector<LinkMode> &Modes = LinkModes[Id];
    SmallVector<std::vector<unsigned>, 2> Members;
    std::optional<SignalId> PlainBefore;
    size_t Place = 0;
    for (unsigned Index = 0; Index < Arch.Scenarios.size(); ++Index) {
      auto &[Wires, Strikes] = Ahead[Index];
      Wires = Wires.drop_while([&](Wire W) { return W.Link < Id; });
      Strikes = Strikes.drop_while([&](Strike X) { return X.Link < Id; });
      std::optional<SignalId> Plain;
      if (Strikes.empty() || Strikes[0].Link != Id)
        Plain =
            !Wires.empty() && Wires[0].Link == Id ? Wires[0].Source : NoIndex;
      if (!Plain || Plain != PlainBefore) {
        LinkCases Cases = casesOf(Arch.Scenarios[Index], Id);
        Place = llvm::find_if(Modes,
                              [&](const LinkMode &M) {
                                return std::equal(Cases.begin(), Cases.end(),
                                                  M.Cases.begin(),
                                                  M.Cases.end(), isSameCase);
                              }) -
                Modes.begin();
        if (Place == Modes.size()) {
          Modes.push_back({std::move(Cases)});
          Members.emplace_back();
        }
      }
      PlainBefore = Plain;
      Members[Place].push_back(Index);
    }
    // Guards that only their own scenarios raise need no test of the scenario.
    if (Modes.size() == 2 && Modes[0].Cases.size() == 1 &&
        isSameCase(Modes[0].Cases[0], Modes[1].Cases.back()) &&
        llvm::all_of(llvm::makeArrayRef(Modes[1].Cases).drop_back(),
                     [&](const LinkCase &Case) {
                       return risesOnlyIn(Case.Guard[0], Members[1]);
                     })) {
      Modes.erase(Modes.begin());
      continue;
    }
    for (auto [Mode, Scenarios] : llvm::zip(Modes, Members))
      Mode.Scenarios = setOf(Scenarios);
  }
}

void Wiring::addFaultModes() {
  // A fault with a budget is counted with the others of its own scenario.
  using Key = std::tuple<SmallVector<SignalId, 2>, unsigned, bool,
                         const Duration *, unsigned>;
  std::map<Key, std::pair<const Fault *, std::vector<unsigned>>> Members;
  for (unsigned Index = 0; Index < Arch.Scenarios.size(); ++Index) {
    for (const Fault &F : Arch.Scenarios[Index].Faults) {
      auto &[Rules, Scenarios] =
          Members[{F.controlBits(), F.Budget == NoIndex ? NoIndex : Index,
                   isHiddenLiar(F), F.Lasts, F.Bound}];
      Rules = &F;
      Scenarios.push_back(Index);
    }
  }
  for (const auto &[Rules, Scenarios] : llvm::make_second_range(Members)) {
    FaultModes[Rules->Signal].push_back({Rules, setOf(Scenarios)});
    for (SignalId Bit : Rules->controlBits())
      Owners[Bit] = Rules->Signal;
  }
}

const Fault *Wiring::faultBehind(const Run &R, SignalId Id) const {
  if (Owners[Id] != NoIndex)
    for (auto [Rules, Set] : FaultModes[Owners[Id]])
      if (R.admits(*Rules) &&
          std::binary_search(ScenarioSets[Set].begin(), ScenarioSets[Set].end(),
                             R.Scenario))
        return Rules;
  return nullptr;
}

void Wiring::lower(Run &R, SignalId Id, unsigned Moment) const {
  const Fault *F = faultBehind(R, Id);
  if (F && Id == F->Pick)
    for (SignalId Bit : F->controlBits())
      R.Choices.erase(Bit);
  if (F && Id == F->Signal)
    for (SignalId Bit : F->Unheard)
      R.choose(Bit, Moment, Choice());
  if (Arch.Signals[Id].Fixed)
    R.Choices.erase(Id);
  else
    R.choose(Id, Moment, Choice());
}

} // namespace unrealc
