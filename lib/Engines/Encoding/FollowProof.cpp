//===- FollowProof.cpp - A query about the runs of a proof ----------------===//

#include "unrealc/Engines/FollowProof.h"
#include "Survival.h"
#include "unrealc/IR/Walk.h"

namespace unrealc {

using namespace search;

/// \p Root with one X over each part that speaks of one step, which keeps that
/// part a proposition.
static Formula byStep(Context &Ctx, Formula Root) {
  return BottomUp<Formula>()(Root, [&](Formula F, ArrayRef<Formula> Operands) {
    if (Operands.empty() || F.is(Op::Next))
      return F;
    SmallVector<Formula> Inner;
    for (Formula Operand : Operands)
      if (Operand.is(Op::Next) && Operands[0].is(Op::Next) &&
          Operand.offset() == Operands[0].offset())
        Inner.push_back(Operand[0]);
    return Inner.size() == Operands.size()
               ? Ctx.next(Ctx.fold(F.op(), Inner), Operands[0].offset())
               : Ctx.fold(F.op(), Operands);
  });
}

static QptlQuery queryOf(const PrefixViolations &Target, Survival &Beaten) {
  const Architecture &Arch = Target.Links.Arch;
  Traces &Played = Beaten.traces();
  const ViewTrie &Views = Played.views();
  QptlQuery Query;
  Context &Ctx = *Query.Ctx;
  FormulaGates Logic(Ctx);
  DenseMap<std::pair<SignalId, unsigned>, unsigned> Numbers;
  ViewGates<FormulaGates> Gates(
      Logic, Target.Links, Views,
      [&](Term First, llvm::MutableArrayRef<Formula> Word) {
        unsigned Step = Views.stepOf(Views.viewOf(First));
        Choice Origin = Played.choiceOf(First, Step);
        for (SignalId Bit : Arch.bitsOf(Origin.Signal)) {
          auto [Entry, IsNew] =
              Numbers.try_emplace({Bit, Origin.Run}, Query.Vars.size());
          if (IsNew) {
            Query.Vars.push_back({Arch.Signals[Bit].Name,
                                  std::to_string(Origin.Run + 1),
                                  false,
                                  false,
                                  false,
                                  {}});
            quantify(Query.Blocks, Quantifier::Forall, Entry->second);
          }
          Word[Bit - Origin.Signal] = Ctx.next(Ctx.var(Entry->second), Step);
        }
        llvm::copy(usedCode(Ctx, Arch.typeOf(Origin.Signal), Word),
                   Word.begin());
      });
  Gates.followRules(0);
  NegationNormalForm Normal(Ctx);
  auto AddGroup = [&](StringRef Name, Formula Broken) {
    Query.Groups.push_back({Name.str(),
                            Ctx.constant(true),
                            {{Normal.of(byStep(Ctx, Broken)), {}}}});
  };
  for (unsigned Index = 0; Index < Played.runs().size(); ++Index) {
    unsigned Scenario = Played.runs()[Index].Scenario;
    AddGroup(Arch.Scenarios[Scenario].Name,
             Logic.evaluate(Target.violation(Scenario), [&](unsigned Var) {
               auto [Id, Step] = Target.atomOf(Var);
               return Gates.of(Played.value(Index, Id, Step));
             }));
  }
  // Leaving out the other pairs only helps the system.
  for (auto [X, Y] : Beaten.ties()) {
    Formula Same = Gates.sameView(Views.viewOf(X), Views.viewOf(Y)),
            Left = Gates.of(X);
    AddGroup("inconsistent",
             Ctx.all({Same, Ctx.negate(Ctx.iff(Left, Gates.of(Y)))}));
  }
  return Query;
}

QptlQuery followProof(const Architecture &Arch, const Counterexample &Proof) {
  assert(!Proof.isInfinite());
  Wiring Links(Arch);
  Context Ctx;
  PrefixViolations Target(Links, negateScenarios(Arch, Ctx), Proof.Depth);
  Deadline Never;
  Effort Work(Never);
  Survival System(Target, Bandwidth::Declared, Work);
  System.add(Proof.Runs);
  while (System.solve() == SatResult::Unknown)
    continue;
  return queryOf(Target, System);
}

} // namespace unrealc
