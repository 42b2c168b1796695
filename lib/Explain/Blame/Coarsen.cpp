//===- Coarsen.cpp - A smaller design that asks no less -------------------===//

#include "Coarsen.h"

#include "unrealc/IR/Walk.h"
#include "unrealc/Synthesis/Protocol.h"
#include <llvm/ADT/SetVector.h>

namespace unrealc {

/// By signal: the first output of its name and process, or the first link that
/// always carries the same, or else itself.
static std::vector<SignalId> standIns(const Architecture &Arch) {
  size_t Count = Arch.Signals.size();
  std::vector<SignalId> StandIn(Count), Source(Count, NoIndex);
  std::map<std::tuple<unsigned, unsigned, unsigned, StringRef>, SignalId> Named;
  for (SignalId Id = 0; Id < Count; ++Id) {
    const Signal &S = Arch.Signals[Id];
    StandIn[Id] = Id;
    if (S.Kind == SignalKind::Output)
      StandIn[Id] = Named
                        .try_emplace({S.Writer, S.Type, S.Bit,
                                      synthesis::stemOf(Arch.nameOf(Id))},
                                     Id)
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

/// The links and faults of \p Old, with no requirement.
static Scenario networkOf(const Scenario &Old, ArrayRef<SignalId> NewId,
                          const std::vector<bool> &Kept) {
  Scenario New;
  New.Faults = Old.Faults;
  New.Budgets = Old.Budgets;
  for (const Wire &W : Old.Wires)
    if (Kept[W.Link])
      New.Wires.push_back({NewId[W.Link], NewId[W.Source]});
  for (const Strike &X : Old.Strikes)
    if (Kept[X.Link])
      New.Strikes.push_back({NewId[X.Link], X.Fault, NewId[X.When]});
  for (Fault &F : New.Faults) {
    F.Signal = NewId[F.Signal];
    F.Pick = F.Pick == NoIndex ? NoIndex : NewId[F.Pick];
    for (SignalId &Bit : F.Unheard)
      Bit = NewId[Bit];
  }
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
  for (const Scenario &Old : Arch.Scenarios) {
    Scenario New = networkOf(Old, NewId, Kept);
    for (const Requirement &R : Old.Assumptions)
      New.Assumptions.push_back({Rename(R.Condition), R.Range});
    for (const Requirement &R : Old.Guarantees)
      New.Guarantees.push_back({Rename(R.Condition), R.Range});
    if (!New.formula(Ctx).is(Op::True))
      Small.Scenarios.push_back(std::move(New));
  }
  return Small;
}

} // namespace unrealc
