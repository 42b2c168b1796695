//===- Branches.cpp - Which runs a query holds ----------------------------===//

#include "Branches.h"

#include "unrealc/Support/Limits.h"
#include "unrealc/Support/Text.h"

#include "llvm/ADT/StringExtras.h"

namespace unrealc {

/// The names by which `-branch` can mean \p External: its subject, and for a
/// link `signal->reader` also the signal.
static SmallVector<StringRef, 2> subjectsOf(const Signal &External) {
  StringRef Subject =
      External.Subject.empty() ? External.Name : External.Subject;
  return {Subject, Subject.split("->").first};
}

Expected<std::vector<Branching>> parseBranches(StringRef Text) {
  SmallVector<StringRef> Items;
  Text.split(Items, ',', -1, /*KeepEmpty=*/false);
  std::vector<Branching> Branches;
  for (StringRef Item : Items) {
    auto [Name, Number] = Item.rsplit('=');
    auto [Scenario, Subject] = Name.trim().split('.');
    if (!Name.contains('.'))
      std::swap(Scenario, Subject);
    unsigned Exponent = 0;
    if (Subject.empty() || Number.trim().getAsInteger(10, Exponent))
      return makeError("-branch: '" + printable(Item) +
                       "' is not NAME=K or SCENARIO.NAME=K");
    Branches.push_back({Scenario.str(), Subject.str(), Exponent});
  }
  return Branches;
}

Error checkBranches(const Architecture &Arch, ArrayRef<Branching> Branches) {
  std::vector<std::string> Scenarios = namesIn(Arch.Scenarios), Subjects;
  for (const Signal &S : Arch.Signals)
    if (S.Kind == SignalKind::Input || S.Kind == SignalKind::Selector)
      for (StringRef Subject : subjectsOf(S))
        Subjects.push_back(Subject.str());

  for (const Branching &B : Branches) {
    if (!B.Scenario.empty() && !llvm::is_contained(Scenarios, B.Scenario))
      return makeError("-branch: there is no scenario '" +
                       printable(B.Scenario) + "'" +
                       didYouMean(B.Scenario, Scenarios));
    if (llvm::is_contained(Subjects, B.Subject))
      continue;
    if (llvm::any_of(Arch.Signals,
                     [&](const Signal &S) { return S.Name == B.Subject; }))
      return makeError("-branch: the environment never chooses '" +
                       printable(B.Subject) + "', so it cannot branch");
    return makeError("-branch: there is no signal '" + printable(B.Subject) +
                     "'" + didYouMean(B.Subject, Subjects));
  }
  return Error::success();
}

Expected<BranchSpace> BranchSpace::create(const Architecture &Arch,
                                          const RunBounds &Bounds) {
  BranchSpace Space;
  if (!Bounds.Branches) {
    if (Bounds.Paths == 0 || Bounds.Paths > limits::Branches)
      return makeError("-paths must be from 1 to " + Twine(limits::Branches));
    Space.Paths = Bounds.Paths;
    return Space;
  }

  auto FieldOf = [&](const Branching &B) {
    return llvm::find_if(
        Space.Fields, [&](const Field &F) { return F.Subject == B.Subject; });
  };
  for (const Branching &B : *Bounds.Branches) {
    if (B.Exponent == 0)
      continue;
    if (FieldOf(B) == Space.Fields.end())
      Space.Fields.push_back({B.Subject});
    FieldOf(B)->Width = std::max(FieldOf(B)->Width, B.Exponent);
  }
  uint64_t Used = 0;
  for (Field &F : Space.Fields) {
    F.Shift = Used;
    Used += F.Width;
    if (Used > 62)
      return makeError("-branch: the values of K add up to more than 62");
  }

  for (const Scenario &S : Arch.Scenarios) {
    uint64_t Bits = 0;
    // What names the scenario overrides what is said of all scenarios.
    for (StringRef Scope : {StringRef(), StringRef(S.Name)})
      for (const Branching &B : *Bounds.Branches)
        if (auto F = FieldOf(B); B.Scenario == Scope && F != Space.Fields.end())
          Bits = (Bits & ~F->mask(F->Width)) | F->mask(B.Exponent);
    if ((uint64_t{1} << llvm::countPopulation(Bits)) > limits::Branches)
      return makeError("-branch gives scenario '" + printable(S.Name) +
                       "' more than " + Twine(limits::Branches) + " branches");
    Space.Varying.push_back(Bits);
  }
  return Space;
}

uint64_t BranchSpace::maskOf(const Signal &External) const {
  if (Paths)
    return UINT32_MAX;
  uint64_t Mask = 0;
  for (const Field &F : Fields)
    if (llvm::is_contained(subjectsOf(External), F.Subject))
      Mask |= F.mask(F.Width);
  return Mask;
}

std::vector<std::vector<uint64_t>>
BranchSpace::groupsOf(unsigned Scenario) const {
  std::vector<std::vector<uint64_t>> Groups;
  for (uint64_t Path = 0; Path < Paths; ++Path)
    Groups.push_back({Path});
  if (Paths)
    return Groups;
  // Counts through the subsets of the varying bits.
  uint64_t Bits = Varying[Scenario];
  std::vector<uint64_t> Branches{0};
  while (Branches.back() != Bits)
    Branches.push_back((Branches.back() - Bits) & Bits);
  return {Branches};
}

std::string BranchSpace::label(uint64_t Copy, uint64_t Mask) const {
  if (Paths)
    return Mask ? std::to_string(Copy + 1) : "";
  SmallVector<std::string> Parts;
  for (const Field &F : Fields)
    if (Mask & F.mask(F.Width))
      Parts.push_back(F.Subject + "=" +
                      std::to_string((Copy & F.mask(F.Width)) >> F.Shift));
  return llvm::join(Parts, ",");
}

} // namespace unrealc
