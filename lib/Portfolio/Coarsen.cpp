//===- Coarsen.cpp - A smaller design that asks no less -------------------===//

#include "Coarsen.h"

#include "unrealc/IR/Walk.h"
#include "unrealc/Model/Kinship.h"
#include <llvm/ADT/SetVector.h>

namespace unrealc {

/// By signal: the first output of its family and process, or the first link
/// that always carries the same, or else itself.
static std::vector<SignalId> standIns(const Architecture &Arch) {
  size_t Count = Arch.Signals.size();
  std::vector<SignalId> StandIn(Count), Source(Count, NoIndex);
  Kinship Kin(Arch);
  DenseMap<std::tuple<unsigned, unsigned, unsigned>, SignalId> Firsts;
  for (SignalId Id = 0; Id < Count; ++Id) {
    const Signal &S = Arch.Signals[Id];
    StandIn[Id] = Id;
    if (S.Kind == SignalKind::Output)
      StandIn[Id] = Firsts.try_emplace({S.Writer, S.Bit, Kin.Family[Id]}, Id)
                        .first->second;
  }
  std::vector<unsigned> TimesPlain(Count);
  for (const Scenario &S : Arch.Scenarios)
    for (const Wire &W : S.Wires) {
      if (Source[W.Link] == NoIndex)
        Source[W.Link] = StandIn[W.Source];
      if (Source[W.Link] == StandIn[W.Source] && S.strikesOn(W.Link).empty())
        ++TimesPlain[W.Link];
    }
  DenseMap<SignalId, SignalId> Carriers;
  for (SignalId Id = 0; Id < Count; ++Id)
    if (Source[Id] != NoIndex && TimesPlain[Id] == Arch.Scenarios.size())
      StandIn[Id] = Carriers.try_emplace(Source[Id], Id).first->second;
  return StandIn;
}

/// By signal: whether it stands in for one that can matter.
static std::vector<bool> keptSignals(const Architecture &Arch,
                                     ArrayRef<SignalId> StandIn) {
  std::vector<bool> Mentioned = Arch.mentionedSignals(),
                    Read = Arch.readSignals(), Kept(StandIn.size());
  for (SignalId Id = 0; Id < StandIn.size(); ++Id)
    if (Mentioned[Id] || Read[Id])
      Kept[StandIn[Id]] = true;
  for (const Scenario &S : Arch.Scenarios) {
    for (const Wire &W : S.Wires)
      if (Kept[W.Link])
        Kept[StandIn[W.Source]] = true;
    for (const Fault &F : S.Faults)
      for (SignalId Bit : F.controlBits())
        Kept[Bit] = true;
    for (const Strike &X : S.Strikes)
      Kept[X.When] = true;
  }
  return Kept;
}

/// \p Old with its links and faults renumbered.
static Scenario networkOf(const Scenario &Old, ArrayRef<SignalId> NewId,
                          const std::vector<bool> &Kept) {
  Scenario New = Old;
  New.Wires.clear();
  New.Strikes.clear();
  for (const Wire &W : Old.Wires)
    if (Kept[W.Link])
      New.Wires.push_back({NewId[W.Link], NewId[W.Source]});
  for (const Strike &X : Old.Strikes)
    if (Kept[X.Link])
      New.Strikes.push_back({NewId[X.Link], X.Fault, NewId[X.When]});
  for (Fault &F : New.Faults)
    F.renumber(NewId);
  return New;
}

Architecture coarsened(const Architecture &Arch) {
  // Rules and shared programs name signals by their places.
  if (Arch.hasRules() || Arch.hasSymmetry())
    return Arch;
  std::vector<SignalId> StandIn = standIns(Arch),
                        NewId(StandIn.size(), NoIndex);
  std::vector<bool> Kept = keptSignals(Arch, StandIn);
  Architecture Small;
  Small.Types = Arch.Types;
  for (SignalId Id = 0; Id < StandIn.size(); ++Id) {
    NewId[Id] = Kept[Id] ? Small.Signals.size() : NewId[StandIn[Id]];
    if (Kept[Id])
      Small.Signals.push_back(Arch.Signals[Id]);
  }
  auto Renamed = [&](ArrayRef<SignalId> Ids) {
    llvm::SetVector<SignalId> New;
    for (SignalId Id : Ids)
      if (NewId[Id] != NoIndex)
        New.insert(NewId[Id]);
    return New.takeVector();
  };
  for (const Process &P : Arch.Processes) {
    std::vector<SignalId> Writes = Renamed(P.Writes);
    for (SignalId Id : Writes)
      Small.Signals[Id].Writer = Small.Processes.size();
    if (!Writes.empty())
      Small.Processes.push_back(
          {P.Name, P.Range, Renamed(P.Reads), Writes, P.Mealy, {}});
  }
  Context &Ctx = *Small.Ctx;
  Substitution Rename(Ctx, [&](SignalId Id) { return Ctx.var(NewId[Id]); });
  for (const Scenario &Old : Arch.Scenarios)
    Small.Scenarios.push_back(networkOf(Old, NewId, Kept));
  Small.editFormulas(Rename);
  llvm::erase_if(Small.Scenarios, [&](const Scenario &S) {
    return S.formula(Ctx).is(Op::True);
  });
  return Small;
}

} // namespace unrealc
