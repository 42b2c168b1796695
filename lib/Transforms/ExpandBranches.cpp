//===- ExpandBranches.cpp - Finitely many runs ----------------------------===//

#include "unrealc/Transforms/ExpandBranches.h"

#include "Branches.h"
#include "unrealc/Model/NormalForm.h"
#include "unrealc/Support/Limits.h"

namespace unrealc {
namespace {

class Expander {
public:
  Expander(const Architecture &Arch, BranchSpace Space)
      : Arch(Arch), Space(std::move(Space)), Ctx(*Query.Ctx), Normal(Ctx),
        Operands(Arch.Signals.size()), Masks(Arch.Signals.size()),
        Copies(Arch.Signals.size()), Runners(Arch.Processes.size()) {
    for (unsigned Index = 0; Index < Runners.size(); ++Index)
      Runners[Arch.programOf(Index)].push_back(Index);
  }

  Expected<QptlQuery> run() {
    computeMasks();
    if (!findCopies())
      return tooLarge();
    createVariables();
    createPrefix();
    for (ArrayRef<unsigned> Processes : Runners)
      if (!Processes.empty() && !addConsistency(Processes))
        return tooLarge();
    for (unsigned Index = 0; Index < Arch.Scenarios.size(); ++Index)
      if (!addGroups(Index))
        return tooLarge();
    return std::move(Query);
  }

private:
  static Error tooLarge() {
    return makeError("the expanded query is larger than the limit of " +
                     Twine(limits::QuerySize) + " terms; use fewer runs");
  }

  bool spend(uint64_t Terms) {
    Spent += Terms;
    return Spent + Ctx.size() <= limits::QuerySize;
  }

  void computeMasks() {
    for (SignalId Id = 0; Id < Arch.Signals.size(); ++Id) {
      const Signal &S = Arch.Signals[Id];
      if (S.Definition)
        Operands[Id] = variablesOf(S.Definition);
      else if (S.Kind != SignalKind::Output)
        Masks[Id] = Space.maskOf(S);
    }
    for (const Process &P : Arch.Processes) {
      uint64_t Mask = 0;
      for (SignalId Id : P.Deps)
        Mask |= Masks[Id];
      for (SignalId Output : P.Writes)
        Masks[Output] = Mask;
    }
    // Definitions with memory may read later ones.
    for (bool Grew = true; Grew;) {
      Grew = false;
      for (auto [Mask, Ids] : llvm::zip(Masks, Operands)) {
        for (SignalId Id : Ids) {
          Grew |= (Masks[Id] & ~Mask) != 0;
          Mask |= Masks[Id];
        }
      }
    }
  }

  /// Finds the copies that a group reads, or that tell two such copies apart.
  bool findCopies() {
    std::vector<std::pair<SignalId, uint64_t>> Pending;
    auto Need = [&](SignalId Id, uint64_t Branch) {
      if (Copies[Id].try_emplace(Branch & Masks[Id], NoIndex).second)
        Pending.emplace_back(Id, Branch & Masks[Id]);
    };
    for (unsigned Index = 0; Index < Arch.Scenarios.size(); ++Index) {
      const Scenario &S = Arch.Scenarios[Index];
      std::vector<SignalId> Used = variablesOf({S.Path, S.formula(*Arch.Ctx)});
      llvm::append_range(Used, S.Recovering);
      for (const std::vector<uint64_t> &Branches : Space.groupsOf(Index)) {
        for (uint64_t Branch : Branches)
          for (SignalId Id : Used)
            Need(Id, Branch);
        if (Pending.size() > limits::QuerySize)
          return false;
      }
    }

    DenseMap<SignalId, uint64_t> FirstCopy;
    // The outputs of a process share their comparisons.
    llvm::DenseSet<std::tuple<unsigned, uint64_t, uint64_t>> Compared;
    while (!Pending.empty() && spend(1)) {
      auto [Id, Copy] = Pending.back();
      Pending.pop_back();
      for (SignalId Operand : Operands[Id])
        Need(Operand, Copy);
      unsigned Writer = Arch.Signals[Id].Writer;
      if (Writer == NoIndex)
        continue;
      uint64_t First = FirstCopy.try_emplace(Id, Copy).first->second;
      if (!Compared.insert({Writer, First, Copy}).second)
        continue;
      bool HasTwins = Runners[Arch.programOf(Writer)].size() > 1;
      for (SignalId Read : Arch.Processes[Writer].Reads) {
        if (HasTwins || ((First ^ Copy) & Masks[Read])) {
          Need(Read, First);
          Need(Read, Copy);
        }
      }
    }
    return Pending.empty();
  }

  unsigned variable(SignalId Id, uint64_t Branch) const {
    return Copies[Id].at(Branch & Masks[Id]);
  }

  Formula onBranch(Formula F, uint64_t Branch) {
    auto Replace = [this, Branch](SignalId Id) {
      return Ctx.var(variable(Id, Branch));
    };
    return Substitutions.try_emplace(Branch, Ctx, Replace).first->second(F);
  }

  void createVariables() {
    for (SignalId Id = 0; Id < Arch.Signals.size(); ++Id) {
      const Signal &S = Arch.Signals[Id];
      for (auto &[Copy, Number] : Copies[Id]) {
        Number = Query.Vars.size();
        QptlVariable &Var = Query.Vars.emplace_back();
        Var.Signal = S.Name;
        Var.Run = Space.label(Copy, Masks[Id]);
        Var.Rigid = S.Kind == SignalKind::Selector;
        Var.SharesStart =
            S.Writer != NoIndex && !Arch.Processes[S.Writer].Mealy;
        Var.StartsLow = S.StartsLow;
      }
    }
    for (auto [S, Numbers] : llvm::zip(Arch.Signals, Copies))
      if (S.Definition)
        for (auto [Copy, Number] : Numbers)
          Query.Vars[Number].Definition = onBranch(S.Definition, Copy);
  }

  /// Selectors, then rank by rank the inputs and the outputs.
  void createPrefix() {
    std::map<uint64_t, std::vector<SignalId>> ByPlace;
    for (SignalId Id = 0; Id < Arch.Signals.size(); ++Id) {
      const Signal &S = Arch.Signals[Id];
      if (S.Kind == SignalKind::Selector)
        ByPlace[0].push_back(Id);
      else if (!S.Definition)
        ByPlace[2 * uint64_t{S.Rank} + (S.Kind == SignalKind::Input ? 1 : 2)]
            .push_back(Id);
    }
    for (const auto &[Place, Ids] : ByPlace)
      for (SignalId Id : Ids)
        for (auto [Copy, Number] : Copies[Id])
          quantify(Query.Blocks,
                   Arch.Signals[Id].Kind == SignalKind::Output
                       ? Quantifier::Forall
                       : Quantifier::Exists,
                   Number);
  }

  /// A process, and a branch that it runs on.
  using Actor = std::pair<unsigned, uint64_t>;

  Formula sameView(Actor A, Actor B) {
    SmallVector<Formula> Equal;
    for (auto [Left, Right] : llvm::zip(Arch.Processes[A.first].Reads,
                                        Arch.Processes[B.first].Reads))
      if (Left != Right || ((A.second ^ B.second) & Masks[Left]))
        Equal.push_back(Ctx.iff(Ctx.var(variable(Left, A.second)),
                                Ctx.var(variable(Right, B.second))));
    return Ctx.all(Equal);
  }

  /// \p Processes are all that run one program.
  bool addConsistency(ArrayRef<unsigned> Processes) {
    const Process &First = Arch.Processes[Processes.front()];
    std::map<std::pair<Actor, Actor>, Consistency> ByActors;
    for (size_t Position = 0; Position < First.Writes.size(); ++Position) {
      std::vector<std::pair<Actor, unsigned>> Numbers;
      for (unsigned Index : Processes)
        for (auto [Copy, Number] :
             Copies[Arch.Processes[Index].Writes[Position]])
          Numbers.push_back({{Index, Copy}, Number});
      if (!spend(uint64_t{Numbers.size()} * Numbers.size() / 2))
        return false;
      for (auto A = Numbers.begin(); A != Numbers.end(); ++A)
        for (auto B = std::next(A); B != Numbers.end(); ++B)
          ByActors[{A->first, B->first}].Outputs.emplace_back(A->second,
                                                              B->second);
    }
    for (auto &[Actors, Pair] : ByActors) {
      Pair.Process = Arch.Processes[Actors.first.first].Name;
      Pair.Mealy = First.Mealy;
      Pair.SameView = sameView(Actors.first, Actors.second);
      Query.Consistent.push_back(std::move(Pair));
      if (!spend(0))
        return false;
    }
    return true;
  }

  bool addGroups(unsigned Index) {
    const Scenario &S = Arch.Scenarios[Index];
    Formula Required = S.formula(*Arch.Ctx);
    for (const std::vector<uint64_t> &Branches : Space.groupsOf(Index)) {
      Group &G = Query.Groups.emplace_back();
      G.Scenario = S.Name;
      SmallVector<Formula> Paths;
      llvm::DenseSet<Formula> Seen;
      for (uint64_t Branch : Branches) {
        Paths.push_back(onBranch(S.Path, Branch));
        Violation V{Normal.ofNegation(onBranch(Required, Branch)), {}};
        for (SignalId Id : S.Recovering)
          V.Recovering.push_back(variable(Id, Branch));
        if (Seen.insert(V.Broken).second || !V.Recovering.empty())
          G.Violations.push_back(std::move(V));
        if (!spend(1))
          return false;
      }
      G.Path = Ctx.all(Paths);
    }
    return true;
  }

  const Architecture &Arch;
  BranchSpace Space;
  QptlQuery Query;
  Context &Ctx;
  NegationNormalForm Normal;
  /// By signal: what its definition reads, its mask, and its copies' variables.
  std::vector<std::vector<SignalId>> Operands;
  std::vector<uint64_t> Masks;
  std::vector<std::map<uint64_t, unsigned>> Copies;
  /// By the first process of a program: all that run it.
  std::vector<SmallVector<unsigned, 1>> Runners;
  std::map<uint64_t, Substitution> Substitutions;
  uint64_t Spent = 0;
};

} // namespace

Expected<QptlQuery> expandBranches(const Architecture &Arch,
                                   const RunBounds &Bounds) {
  assert(Arch.HasDeps);
  Expected<BranchSpace> Space = BranchSpace::create(Arch, Bounds);
  if (!Space)
    return Space.takeError();
  return Expander(Arch, std::move(*Space)).run();
}

} // namespace unrealc
