//===- Swaps.cpp - Guessed symmetries of a circuit ------------------------===//
// Swapping two processes swaps their indices in every name. But `ack[2][1]`
// does not say which of its subscripts count acceptors, so that is worked out
// from who writes and reads it.

#include "Swaps.h"
#include "llvm/ADT/SetOperations.h"
#include "llvm/ADT/StringExtras.h"
#include <set>

namespace unrealc::search {

namespace {
/// A place for subscripts: the second after `vote`, say.
using Axis = std::pair<StringRef, unsigned>;

/// A name, cut at its subscripts.
struct SplitName {
  explicit SplitName(StringRef Name);

  std::string Skeleton;
  SmallVector<Axis, 2> Axes;
  SmallVector<int64_t, 2> Indices;
};

class SwapGuesser {
public:
  explicit SwapGuesser(const Architecture &Arch);

  /// By signal: what it becomes if \p A and \p B of \p Family trade places.
  std::vector<SignalId> swapped(Axis Family, int64_t A, int64_t B) const;

  /// The axes of the names of processes, and their indices.
  std::map<Axis, std::set<int64_t>> Families;

private:
  void assignAxes();

  std::vector<SplitName> Signals, Processes;
  /// By signal: the names of its writer, its readers and what its rule reads.
  std::vector<SmallVector<const SplitName *, 2>> Neighbours;
  std::map<Axis, Axis> FamilyOf;
  std::map<std::pair<std::string, SmallVector<int64_t, 2>>, SignalId> ByName;
};
} // namespace

SplitName::SplitName(StringRef Name) {
  for (Axis Next; !Name.empty();) {
    StringRef Rest = Name, Word = Name.take_while([](char C) {
      return llvm::isAlnum(C) || C == '_';
    });
    if (int64_t Index; Rest.consume_front("[") &&
                       !Rest.consumeInteger(10, Index) &&
                       Rest.consume_front("]")) {
      Axes.push_back(Next);
      Indices.push_back(Index);
      ++Next.second;
      Skeleton += "[]";
      Name = Rest;
      continue;
    }
    Next = {Word, 0};
    Skeleton += Name.take_front(std::max<size_t>(Word.size(), 1));
    Name = Name.drop_front(std::max<size_t>(Word.size(), 1));
  }
}

SwapGuesser::SwapGuesser(const Architecture &Arch)
    : Neighbours(Arch.Signals.size()) {
  for (const Signal &S : Arch.Signals) {
    const SplitName &Own = Signals.emplace_back(S.Name);
    ByName[{Own.Skeleton, Own.Indices}] = Signals.size() - 1;
  }
  for (const Process &P : Arch.Processes) {
    const SplitName &Own = Processes.emplace_back(P.Name);
    for (auto [Place, Index] : llvm::zip(Own.Axes, Own.Indices)) {
      Families[Place].insert(Index);
      FamilyOf[Place] = Place;
    }
  }
  for (auto [P, Name] : llvm::zip(Arch.Processes, Processes))
    for (SignalId Id : P.Writes)
      Neighbours[Id].push_back(&Name);
  assignAxes();
  // A link bears the name of its source.
  const std::vector<SignalId> Sources = Arch.usualSources();
  for (auto [P, Name] : llvm::zip(Arch.Processes, Processes))
    for (SignalId Id : P.Reads)
      Neighbours[Sources[Id] == NoIndex ? Id : Sources[Id]].push_back(&Name);
  assignAxes();
  // A subscript of a variable shows its family only by what the rule reads.
  for (SignalId Id = 0; Id < Signals.size(); ++Id)
    if (const Signal &S = Arch.Signals[Id];
        S.Given && llvm::any_of(Signals[Id].Axes, [&](Axis Place) {
          return !FamilyOf.count(Place);
        }))
      for (SignalId Read : variablesOf(S.Given.Value))
        Neighbours[Id].push_back(&Signals[Read]);
  assignAxes();
  assignAxes();
}

/// An axis belongs to a family if it has nearly all its indices, and most of
/// its uses have that of a neighbour.
void SwapGuesser::assignAxes() {
  struct Evidence {
    std::set<int64_t> Indices;
    size_t Uses = 0;
    std::map<Axis, size_t> Matches;
  };
  std::map<Axis, Evidence> Open;
  for (auto [Name, Near] : llvm::zip(Signals, Neighbours))
    for (auto [Place, Index] : llvm::zip(Name.Axes, Name.Indices)) {
      if (FamilyOf.count(Place) || Near.empty())
        continue;
      Evidence &Own = Open[Place];
      Own.Indices.insert(Index);
      ++Own.Uses;
      std::set<Axis> Matching;
      for (const SplitName *Other : Near)
        for (auto [Theirs, Value] : llvm::zip(Other->Axes, Other->Indices))
          if (auto Known = FamilyOf.find(Theirs);
              Known != FamilyOf.end() && Value == Index)
            Matching.insert(Known->second);
      for (Axis Family : Matching)
        ++Own.Matches[Family];
    }
  for (const auto &[Place, Own] : Open) {
    size_t Best = 0;
    for (auto [Family, Count] : Own.Matches)

      if (const std::set<int64_t> &All = Families[Family];
          Count > Best && Own.Indices.size() + (All.size() > 3) >= All.size() &&
          llvm::set_is_subset(Own.Indices, All) && 4 * Count >= 3 * Own.Uses) {
        Best = Count;
        FamilyOf[Place] = Family;
      }
  }
}

std::vector<SignalId> SwapGuesser::swapped(Axis Family, int64_t A,
                                           int64_t B) const {
  std::vector<SignalId> Images;
  for (const SplitName &Name : Signals) {
    SmallVector<int64_t, 2> Indices = Name.Indices;
    for (auto [Place, Index] : llvm::zip(Name.Axes, Indices))
      if (auto Known = FamilyOf.find(Place); Known != FamilyOf.end() &&
                                             Known->second == Family &&
                                             (Index == A || Index == B))
        Index = Index == A ? B : A;
    auto Image = ByName.find({Name.Skeleton, Indices});
    Images.push_back(Image == ByName.end() ? NoIndex : Image->second);
  }
  return Images;
}

std::vector<Swap> guessSwaps(const Circuit &Loop, const StepClauses &Step) {
  // Registers with one purpose go in their order.
  using Key = std::pair<StringRef, SmallVector<SignalId, 1>>;
  auto KeyOf = [&](unsigned Latch, ArrayRef<SignalId> Images) {
    auto [Role, About] =
        Loop.Source.Purposes[Loop.Variables[Step.Nodes[Latch]]];
    for (SignalId &Id : About)
      Id = Images.empty() ? Id : Images[Id];
    llvm::sort(About);
    return Key(Role, About);
  };
  std::map<Key, std::vector<unsigned>> Latches;
  for (unsigned Latch = 1; Latch < Step.FirstInput; ++Latch)
    if (Loop.Variables[Step.Nodes[Latch]] != NoIndex)
      Latches[KeyOf(Latch, {})].push_back(Latch);

  constexpr size_t MostSwaps = 40;
  SwapGuesser Guesser(Loop.Arch);
  std::vector<Swap> Swaps;
  for (const auto &[Family, Members] : Guesser.Families)
    for (auto [A, B] : llvm::zip(Members, llvm::drop_begin(Members))) {
      if (Swaps.size() == MostSwaps)
        return Swaps;
      std::vector<SignalId> Images = Guesser.swapped(Family, A, B);
      Swap &Own = Swaps.emplace_back(Step.FirstInput, NoIndex);
      for (const std::vector<unsigned> &Alike :
           llvm::make_second_range(Latches))
        if (auto Other = Latches.find(KeyOf(Alike[0], Images));
            Other != Latches.end())
          for (auto [From, To] : llvm::zip(Alike, Other->second))
            Own[From] = To;
    }
  return Swaps;
}

} // namespace unrealc::search
