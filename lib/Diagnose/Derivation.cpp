//===- Derivation.cpp - One part of an induction, in small steps ----------===//

#include "Blame.h"

#include "unrealc/Check/Induction.h"
#include "unrealc/Engines/Invariants.h"
#include "unrealc/IR/Walk.h"

#include "unrealc/Model/Durations.h"
#include "unrealc/Model/NormalForm.h"
#include <set>

namespace unrealc {
namespace {

/// A breadth-first search over pairs of a run and a fact.
class PartDeriver {
public:
  PartDeriver(const Architecture &Arch, const Induction &Proof,
              Induction::Part Which, Context &Ctx, Effort &Work)
      : Arch(Arch), Lawless(withGuaranteesOf(Arch, {})), Proof(Proof),
        Which(Which), Ctx(Ctx), Work(Work),
        Runs(Proof.runsOf(Which, 0, 1).Runs),
        Import(Ctx, [&Ctx](SignalId Id) { return Ctx.var(Id); }),
        Invariant(Import(Proof.Invariant)),
        Facts(search::candidateInvariants(Arch, Ctx)) {
    llvm::erase_value(Facts, Invariant);
    Facts.insert(Facts.begin(), Invariant);
    if (Which == Induction::Limit)
      Facts.insert(Facts.begin(), Ctx.constant(false));
  }

  std::vector<LastingFact> derive();

private:
  struct Node {
    LastingFact What;
    unsigned Parent;
  };

  bool follows(const LastingFact &From, const LastingFact &To,
               ArrayRef<Requirement> Guarantees);
  unsigned soleWriter(Formula Fact) const;
  bool reach(unsigned Parent, LastingFact To);
  bool expand(unsigned Index);
  std::vector<SourceRange> fewestQuotes(const LastingFact &From,
                                        const LastingFact &To);
  ArrayRef<Requirement> guaranteesOn(unsigned Run) const {
    return Arch.Scenarios[Runs[Run].Scenario].Guarantees;
  }

  const Architecture &Arch;
  /// Without guarantees, so that a link uses only those that it quotes.
  const Architecture Lawless;
  const Induction &Proof;
  Induction::Part Which;
  Context &Ctx;
  Effort &Work;
  std::vector<Run> Runs;
  Substitution Import;
  Formula Invariant;
  std::vector<Formula> Facts;
  std::vector<Node> Reached;
};

} // namespace

bool PartDeriver::follows(const LastingFact &From, const LastingFact &To,
                          ArrayRef<Requirement> Guarantees) {
  const Scenario &S = Arch.Scenarios[Runs[To.Run].Scenario];
  SmallVector<Formula> Assumed, Owed, Fair;
  for (const Requirement &R : S.Assumptions)
    Assumed.push_back(Import(R.Condition));
  for (const Fault &F : S.Faults)
    Fair.push_back(fairnessOf(Ctx, F));
  NegationNormalForm Normal(Ctx);
  for (const Requirement &R : Guarantees) {
    Formula Condition = Import(R.Condition);
    // An unfair run owes only what a prefix can break.
    bool NeedsFairness =
        !Assumed.empty() ||
        llvm::any_of(postOrder(Normal.of(Condition)), [](Formula F) {
          return F.is(Op::Eventually) || F.is(Op::Until);
        });
    Owed.push_back(NeedsFairness ? Ctx.implies(Ctx.all(Fair), Condition)
                                 : Condition);
  }
  const RunClaim Claims[] = {
      {From.Run, From.Fact, true},
      {To.Run, Ctx.implies(Ctx.all(Assumed), Ctx.all(Owed)), true},
      {To.Run, To.Fact, false}};
  return Work.spend(2'000) && refuteClaims(Lawless, Proof, Which, Claims,
                                           Effort(Work, Effort::Endless))
                                      .Outcome == Validity::Valid;
}

/// The process whose free outputs are all that \p Fact names, or NoIndex.
unsigned PartDeriver::soleWriter(Formula Fact) const {
  std::set<unsigned> Writers;
  for (SignalId Id : variablesOf(Fact))
    Writers.insert(Arch.Signals[Id].Given ? NoIndex : Arch.Signals[Id].Writer);
  return Writers.size() == 1 ? *Writers.begin() : NoIndex;
}

/// Adds \p To if it is new and follows. Whether it then ends the chain.
bool PartDeriver::reach(unsigned Parent, LastingFact To) {
  if (llvm::any_of(Reached,
                   [&](const Node &N) {
                     return N.What.Run == To.Run && N.What.Fact == To.Fact;
                   }) ||
      !follows(Reached[Parent].What, To,
               To.Witness == NoIndex ? guaranteesOn(To.Run) : llvm::None))
    return false;
  Reached.push_back({To, Parent});
  return Which == Induction::Limit
             ? To.Fact.is(Op::False)
             : To.Fact == Invariant && To.Run + 1 == Induction::ownRuns(Which);
}

bool PartDeriver::expand(unsigned Index) {
  const LastingFact From = Reached[Index].What;
  unsigned Witness = soleWriter(From.Fact);
  for (unsigned Run = 0; Run < Runs.size() && Witness != NoIndex; ++Run)
    if (reach(Index, {Run, From.Fact, Witness}))
      return true;
  return llvm::any_of(Facts, [&](Formula Fact) {
    return reach(Index, {From.Run, Fact});
  });
}

std::vector<SourceRange> PartDeriver::fewestQuotes(const LastingFact &From,
                                                   const LastingFact &To) {
  std::vector<Requirement> Kept = guaranteesOn(To.Run);
  for (size_t Index = Kept.size(); Index-- > 0;) {
    std::vector<Requirement> Fewer = Kept;
    Fewer.erase(Fewer.begin() + Index);
    if (follows(From, To, Fewer))
      Kept = std::move(Fewer);
  }
  std::vector<SourceRange> Quotes;
  Quotes.reserve(Kept.size());
  for (const Requirement &R : Kept)
    Quotes.push_back(R.Range);
  return Quotes;
}

std::vector<LastingFact> PartDeriver::derive() {
  if (Which != Induction::Base)
    Reached.push_back({{0, Invariant}, NoIndex});
  for (unsigned Run = 0; Which == Induction::Base && Run < Runs.size(); ++Run)
    Reached.push_back({{Run, Ctx.constant(true)}, NoIndex});
  for (unsigned Index = 0; Index < Reached.size() && !Work.stopped(); ++Index) {
    if (!expand(Index))
      continue;
    std::vector<LastingFact> Chain;
    for (unsigned At = Reached.size() - 1; At != NoIndex;
         At = Reached[At].Parent) {
      auto &[What, Parent] = Reached[At];
      if (Parent != NoIndex && What.Witness == NoIndex)
        What.Quotes = fewestQuotes(Reached[Parent].What, What);
      Chain.insert(Chain.begin(), What);
    }
    return Chain;
  }
  return {};
}

std::vector<LastingFact> derivePart(const Architecture &Arch,
                                    const Induction &Proof,
                                    Induction::Part Which, Context &Ctx,
                                    Effort &Work) {
  return PartDeriver(Arch, Proof, Which, Ctx, Work).derive();
}

} // namespace unrealc
