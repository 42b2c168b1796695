//===- SilentFaults.cpp - Uses of `faulty` that stay low ------------------===//

#include "Cle/SilentFaults.h"

#include "unrealc/IR/Walk.h"

#include "llvm/ADT/StringExtras.h"

namespace unrealc::cle {
namespace {

class SilenceFinder {
public:
  explicit SilenceFinder(const DenseMap<SignalId, const Target *> &Named)
      : Named(Named) {}

  /// False once the file has proved too large for a mere warning.
  bool visit(const Scenario &S, const ClaimTable &Claims) {
    constexpr size_t MostWork = 4'000'000;
    std::vector<std::pair<SourceRange, const Target *>> Found;
    llvm::DenseSet<const Target *> Mentioned;
    for (const Requirement &R :
         llvm::concat<const Requirement>(S.Assumptions, S.Guarantees)) {
      for (const Target *T : targetsIn(R.Condition)) {
        Found.emplace_back(R.Range, T);
        Mentioned.insert(T);
        Spent += 1 + T->Wires.size();
      }
      if (Spent > MostWork)
        return false;
    }
    llvm::DenseSet<SignalId> Raised;
    for (const Fault &F : S.Faults)
      Raised.insert(F.Signal);
    // A scenario that names both targets knows them apart.
    std::map<unsigned, const Target *> Strikers;
    for (const Target *T : llvm::make_first_range(Claims))
      if (T->Faulty != NoIndex && Raised.contains(T->Faulty) &&
          !Mentioned.contains(T))
        for (unsigned Wire : T->Wires)
          if (const Target *&Kept = Strikers[Wire];
              !Kept || T->Faulty < Kept->Faulty)
            Kept = T;
    for (auto [Range, T] : Found)
      record(S, Range, *T, Raised.contains(T->Faulty), Strikers);
    return true;
  }

  void report(Diagnostics &Diags) const {
    for (const Use &U : llvm::make_second_range(Uses))
      if (!U.Confusion.empty())
        Diags.warning(U.Range, U.Confusion);
      else if (!U.Rises)
        Diags.warning(U.Range, "'faulty(" + U.First->Name +
                                   ")' never rises: no scenario with this "
                                   "formula has a fault on '" +
                                   U.First->Name + "'");
  }

private:
  /// Of one family of targets, in one formula of the file.
  struct Use {
    SourceRange Range;
    const Target *First;
    bool Rises;
    std::string Confusion;
  };

  ArrayRef<const Target *> targetsIn(Formula Root) {
    auto [Entry, IsNew] = TargetsIn.try_emplace(Root);
    if (IsNew)
      for (Formula F : postOrder(Root)) {
        ++Spent;
        if (const Target *T = F.is(Op::Var) ? Named.lookup(F.var()) : nullptr)
          Entry->second.push_back(T);
      }
    return Entry->second;
  }

  void record(const Scenario &S, SourceRange Range, const Target &T, bool Rises,
              const std::map<unsigned, const Target *> &Strikers) {
    // A formula over all nodes is right where only some of them fail.
    std::string Family;
    for (StringRef End : llvm::split(T.Name, "->"))
      Family += End.split('[').first.str() + " ";
    Use &U = Uses.try_emplace({Range.Begin, Family}, Use{Range, &T, false, ""})
                 .first->second;
    U.Rises |= Rises;
    if (Rises || !U.Confusion.empty())
      return;
    for (unsigned Wire : T.Wires)
      if (auto Other = Strikers.find(Wire); Other != Strikers.end()) {
        U.Confusion = "'faulty(" + T.Name + ")' stays low in scenario '" +
                      S.Name + "', where the target is '" +
                      Other->second->Name + "'; that raises only 'faulty(" +
                      Other->second->Name + ")'";
        return;
      }
  }

  const DenseMap<SignalId, const Target *> &Named;
  DenseMap<Formula, std::vector<const Target *>> TargetsIn;
  std::map<std::pair<uint32_t, std::string>, Use> Uses;
  size_t Spent = 0;
};

} // namespace

void warnOfSilentFaults(Diagnostics &Diags, const Architecture &Arch,
                        const DenseMap<SignalId, const Target *> &Named,
                        ArrayRef<ClaimTable> Claims) {
  if (Named.empty())
    return;
  SilenceFinder Finder(Named);
  for (size_t Index = 0; Index != Claims.size(); ++Index)
    if (!Finder.visit(Arch.Scenarios[Index], Claims[Index]))
      return;
  Finder.report(Diags);
}

} // namespace unrealc::cle
