//===- SameRules.cpp - Whether symmetric processes agree ------------------===//

#include "unrealc/Frontend/SameRules.h"
#include "unrealc/IR/Rules.h"
#include "unrealc/Ltl/FindLasso.h"
#include "unrealc/Support/Limits.h"

namespace unrealc {

/// Whether each of \p Pairs are one function. Nothing if that is too hard to
/// tell.
static std::optional<bool>
areEquivalent(ArrayRef<std::pair<Formula, Formula>> Pairs, Effort &Work) {
  ltl::TransitionSystem System;
  Substitution Import(System.Ctx, [&](SignalId) {
    System.Updates.emplace_back();
    return System.Ctx.var(System.Updates.size() - 1);
  });
  std::vector<Formula> Agreements;
  for (auto [A, B] : Pairs) {
    Formula Left = Import(A);
    Agreements.push_back(System.Ctx.iff(Left, Import(B)));
  }
  Formula Differ = System.Ctx.negate(System.Ctx.all(Agreements));
  if (Differ.isConstant())
    return Differ.is(Op::False);
  ltl::Satisfiability Found =
      ltl::findLasso(System, Differ, System.Ctx.constant(true), Work);
  if (std::holds_alternative<ltl::GaveUp>(Found))
    return std::nullopt;
  return std::holds_alternative<ltl::NoLasso>(Found);
}

namespace {

/// Compares a process with the first of its kind.
class TwinComparer {
public:
  TwinComparer(Architecture &Arch, unsigned Index, Effort &Work)
      : Arch(Arch), Index(Index), Own(Arch.Processes[Index]),
        First(Arch.Processes[Own.SameAs]), Work(Work) {}

  std::optional<Asymmetry> run() {
    for (auto List : {&Process::Writes, &Process::Reads})
      if (std::optional<Asymmetry> Found = compareTypes(List))
        return Found;
    DenseMap<SignalId, SignalId> Twins = portsByPosition(First, Own);
    Substitution Rename(*Arch.Ctx, [&](SignalId Id) {
      return Arch.Ctx->var(Twins.lookup(Id));
    });
    for (auto [Mine, Theirs] : llvm::zip(Own.Writes, First.Writes))
      if (Arch.wordOf(Mine) == Mine)
        if (std::optional<Asymmetry> Found = unify(Mine, Theirs, Rename))
          return Found;
    return std::nullopt;
  }

private:
  Asymmetry differ(ArrayRef<SignalId> Words, const Twine &How,
                   bool IsOfStart = false) const {
    return {{Index, Own.SameAs},
            {Words.begin(), Words.end()},
            IsOfStart,
            ("'" + Own.Name + "' and '" + First.Name + "' are symmetric, but " +
             How)
                .str()};
  }

  std::string both(SignalId Mine, SignalId Theirs) const {
    if (userName(Arch, Mine) == userName(Arch, Theirs))
      return ("their '" + userName(Arch, Mine) + "'").str();
    return ("'" + userName(Arch, Mine) + "' and '" + userName(Arch, Theirs) +
            "'")
        .str();
  }

  std::optional<Asymmetry>
  compareTypes(std::vector<SignalId> Process::*List) const {
    for (auto [Mine, Theirs] : llvm::zip(Own.*List, First.*List))
      if (Arch.Signals[Mine].Type != Arch.Signals[Theirs].Type)
        return differ({Mine, Theirs}, both(Mine, Theirs) + " have the types " +
                                          Arch.typeOf(Mine).spelling() +
                                          " and " +
                                          Arch.typeOf(Theirs).spelling());
    if ((Own.*List).size() != (First.*List).size())
      return differ({}, "they have different numbers of variables");
    return std::nullopt;
  }

  std::optional<Asymmetry> unify(SignalId Mine, SignalId Theirs,
                                 Substitution &Rename) {
    std::string Both = both(Mine, Theirs);
    SmallVector<std::pair<Formula, Formula>> Unlike;
    for (auto [Bit, Twin] : llvm::zip(Arch.bitsOf(Mine), Arch.bitsOf(Theirs))) {
      Rule &A = Arch.Signals[Bit].Given;
      const Rule &B = Arch.Signals[Twin].Given;
      if (bool(A) != bool(B))
        return differ({Mine, Theirs}, "only one of " + Both + " is given");
      if (A.IsNow != B.IsNow)
        return differ({Mine, Theirs},
                      "only one of " + Both + " is given by 'now'");
      if (A.StartsHigh != B.StartsHigh)
        return differ({Mine, Theirs}, Both + " start with different values",
                      /*IsOfStart=*/true);
      if (!A)
        continue;
      Formula Renamed = Rename(B.Value);
      if (!Order.areAlike(A.Value, Renamed))
        Unlike.emplace_back(A.Value, Renamed);
      Unified.emplace_back(&A, Renamed);
    }
    std::optional<bool> Same = areEquivalent(Unlike, Work);
    if (!Same) {
      Asymmetry Open = differ(
          {Mine, Theirs}, "the rules of " + Both +
                              " are too large to compare; write them alike");
      Open.IsUndecided = true;
      return Open;
    }
    if (!*Same)
      return differ({Mine, Theirs}, "the rules of " + Both +
                                        " differ, once indices are replaced "
                                        "and ports are matched by position");
    for (auto [Given, Renamed] : std::exchange(Unified, {}))
      Given->Value = Renamed;
    return std::nullopt;
  }

  Architecture &Arch;
  unsigned Index;
  const Process &Own, &First;
  Effort &Work;
  OperandSorter Order;
  std::vector<std::pair<Rule *, Formula>> Unified;
};

} // namespace

std::optional<Asymmetry> unifySymmetricRules(Architecture &Arch,
                                             const Deadline &Limit) {
  Effort Work(Limit, limits::SymmetryTicks);
  for (unsigned Index = 0; Index != Arch.Processes.size(); ++Index)
    if (Arch.Processes[Index].SameAs != NoIndex)
      if (std::optional<Asymmetry> Found =
              TwinComparer(Arch, Index, Work).run())
        return Found;
  return std::nullopt;
}

} // namespace unrealc
