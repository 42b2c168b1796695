//===- Conflict.cpp - The part of a specification that fails --------------===//
// The conflict is read beside the runs, so it is cut down only as far as those
// runs still refute it. Other runs might do with less; the search decides that,
// and with it whether the conflict is minimal.

#include "Blame.h"

#include "unrealc/IR/Proof.h"
#include "llvm/ADT/Sequence.h"

namespace unrealc {

using MemberKind = ConflictMember::Kind;

/// The signals and processes of \p Arch, with no scenario.
static Architecture withoutScenarios(const Architecture &Arch) {
  Architecture Bare;
  Bare.Ctx = Arch.Ctx;
  Bare.Types = Arch.Types;
  Bare.Signals = Arch.Signals;
  Bare.Processes = Arch.Processes;
  return Bare;
}

/// \p Whole with only those guarantees and faults that \p Members name for
/// \p Index. The links of a dropped fault are plain wires.
static Scenario restrict(const Scenario &Whole, unsigned Index,
                         ArrayRef<ConflictMember> Members) {
  Scenario Part = Whole;
  Part.Guarantees.clear();
  Part.Faults.clear();
  std::vector<unsigned> NewFault(Whole.Faults.size(), NoIndex);
  for (const ConflictMember &M : Members) {
    if (M.Scenario == Index && M.What == MemberKind::Guarantee)
      Part.Guarantees.push_back(Whole.Guarantees[M.Index]);
    if (M.Scenario == Index && M.What == MemberKind::Fault) {
      NewFault[M.Index] = Part.Faults.size();
      Part.Faults.push_back(Whole.Faults[M.Index]);
    }
  }
  for (Strike &X : Part.Strikes)
    X.Fault = NewFault[X.Fault];
  llvm::erase_if(Part.Strikes, [](Strike X) { return X.Fault == NoIndex; });
  return Part;
}

/// The specification that \p Members make up, with the scenarios in their
/// order.
static Architecture restrict(const Architecture &Arch,
                             ArrayRef<ConflictMember> Members) {
  Architecture Part = withoutScenarios(Arch);
  for (const ConflictMember &M : Members)
    if (M.What == MemberKind::Scenario)
      Part.Scenarios.push_back(
          restrict(Arch.Scenarios[M.Scenario], M.Scenario, Members));
  return Part;
}

static void addMembers(const Scenario &S, unsigned Index, ArrayRef<Run> Runs,
                       std::vector<ConflictMember> &Members) {
  Members.push_back({MemberKind::Scenario, Index, 0, S.Range});
  for (unsigned I = 0; I < S.Faults.size(); ++I)
    if (llvm::any_of(Runs, [&](const Run &R) {
          return R.Scenario == Index && R.admits(S.Faults[I]) &&
                 (S.Faults[I].Pick != NoIndex || R.raises(S.Faults[I].Signal));
        }))
      Members.push_back({MemberKind::Fault, Index, I, S.Faults[I].Range});
  for (unsigned I = 0; I < S.Guarantees.size(); ++I)
    Members.push_back({MemberKind::Guarantee, Index, I, S.Guarantees[I].Range});
}

/// Drops guarantees while \p Try refutes the rest: a whole stretch at once, or
/// else from each of its halves.
static void
dropGuarantees(std::vector<ConflictMember> &Members,
               function_ref<Outcome(ArrayRef<ConflictMember>)> Try) {
  const std::vector<ConflictMember> All = Members;
  std::vector<size_t> Guarantees;
  for (size_t I = 0; I < All.size(); ++I)
    if (All[I].What == MemberKind::Guarantee)
      Guarantees.push_back(I);

  std::vector<bool> Dropped(All.size());
  std::vector<ArrayRef<size_t>> Stretches;
  auto Halve = [&](ArrayRef<size_t> Stretch) {
    if (size_t Half = Stretch.size() / 2)
      Stretches.insert(Stretches.end(),
                       {Stretch.take_front(Half), Stretch.drop_front(Half)});
  };
  Halve(Guarantees);
  while (!Stretches.empty()) {
    ArrayRef<size_t> Stretch = Stretches.back();
    Stretches.pop_back();
    std::vector<bool> Without = Dropped;
    for (size_t I : Stretch)
      Without[I] = true;
    std::vector<ConflictMember> Rest;
    for (size_t I = 0; I < All.size(); ++I)
      if (!Without[I])
        Rest.push_back(All[I]);
    Outcome Found = Try(Rest);
    if (Found == Outcome::Unknown)
      return;
    if (Found == Outcome::Survived) {
      Halve(Stretch);
      continue;
    }
    Dropped = std::move(Without);
    Members = std::move(Rest);
  }
}

std::vector<ConflictMember> membersUsedBy(const Architecture &Arch,
                                          const Proof &Claim, Trials &Budget) {
  std::map<unsigned, unsigned> NewScenario;
  Proof Renumbered = Claim;
  std::vector<Run> Runs;
  editRuns(Renumbered, [&](const Run &R) { Runs.push_back(R); });
  // What a strategy chooses at all may be high.
  if (const auto *Play = std::get_if<Counterplay>(&Claim))
    for (const auto &[Id, Gate] : Play->Choices)
      Runs[0].choose(Id, 0, Choice::constant(true));
  for (const Run &R : Runs)
    NewScenario[R.Scenario] = 0;
  std::vector<ConflictMember> Members;
  unsigned Count = 0;
  for (auto &[Old, New] : NewScenario) {
    New = Count++;
    addMembers(Arch.Scenarios[Old], Old, Runs, Members);
  }

  editRuns(Renumbered, [&](Run &R) { R.Scenario = NewScenario[R.Scenario]; });
  dropGuarantees(Members, [&](ArrayRef<ConflictMember> Rest) {
    return Budget.replay(restrict(Arch, Rest), Renumbered);
  });
  return Members;
}

bool isShownMinimal(const Architecture &Arch, ArrayRef<ConflictMember> Members,
                    unsigned Depth, Trials &Budget) {
  for (size_t I = 0; I < Members.size(); ++I) {
    // A scenario is needed if and only if something in it is.
    if (Members[I].What == MemberKind::Scenario) {
      if (I + 1 == Members.size() ||
          Members[I + 1].What == MemberKind::Scenario)
        return false;
      continue;
    }
    std::vector<ConflictMember> Rest = Members;
    Rest.erase(Rest.begin() + I);
    if (Budget.search(withAbsentFaultsLow(restrict(Arch, Rest)), Depth) !=
        Outcome::Survived)
      return false;
  }
  return true;
}

Architecture withGuaranteesOf(Architecture Arch,
                              ArrayRef<ConflictMember> Members) {
  std::vector<std::vector<Requirement>> Kept(Arch.Scenarios.size());
  for (const ConflictMember &M : Members)
    if (M.What == MemberKind::Guarantee)
      Kept[M.Scenario].push_back(
          Arch.Scenarios[M.Scenario].Guarantees[M.Index]);
  for (auto [S, Guarantees] : llvm::zip(Arch.Scenarios, Kept))
    S.Guarantees = std::move(Guarantees);
  return Arch;
}

} // namespace unrealc
