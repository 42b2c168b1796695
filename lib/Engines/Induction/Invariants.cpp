//===- Invariants.cpp - What an induction may claim -----------------------===//

#include "unrealc/Engines/Invariants.h"

#include "unrealc/Model/NormalForm.h"
#include "llvm/ADT/SetVector.h"

namespace unrealc::search {

static Formula wordHasCode(const Architecture &Arch, Context &Ctx,
                           SignalId Word, unsigned Code) {
  SmallVector<Formula> Bits;
  for (SignalId Bit : Arch.bitsOf(Word))
    Bits.push_back((Code >> (Bit - Word)) & 1 ? Ctx.var(Bit)
                                              : Ctx.negate(Ctx.var(Bit)));
  return Ctx.all(Bits);
}

/// A certificate spells its invariant as a tree, and may not nest deeply.
static bool isShort(Formula Goal) {
  constexpr size_t MostNodes = 400, MostLevels = 24;
  size_t Nodes = 0;
  walkTree(Goal, [&](Formula, size_t Done, size_t Level) {
    Nodes += Level > MostLevels ? MostNodes : Done == 0 ? 1 : 0;
    return Nodes <= MostNodes;
  });
  return Nodes <= MostNodes;
}

/// The conditions of one step that some guarantee waits for.
static std::vector<Formula> awaited(const Architecture &Arch, Context &Ctx) {
  NegationNormalForm Normal(Ctx);
  std::vector<Formula> Guarantees, Goals;
  for (const Scenario &S : Arch.Scenarios)
    for (const Requirement &R : S.Guarantees)
      Guarantees.push_back(Normal.of(R.Condition));
  for (Formula F : postOrder(Guarantees)) {
    if (!F.is(Op::Eventually) && !F.is(Op::Until))
      continue;
    Formula Goal = F.operands().back();
    while (Goal.is(Op::Always) || Goal.is(Op::Next))
      Goal = Goal[0];
    if (!Goal.isTemporal() && !Goal.isConstant() && isShort(Goal))
      Goals.push_back(Goal);
  }
  return Goals;
}

std::vector<Formula> candidateInvariants(const Architecture &Arch,
                                         Context &Ctx) {
  constexpr size_t MostWords = 6, MostGoals = 6;
  constexpr unsigned MostCodes = 4;
  std::vector<bool> Mentioned = Arch.mentionedSignals();
  std::vector<SignalId> Words;
  for (SignalId Id = 0; Id < Arch.Signals.size() && Words.size() < MostWords;
       ++Id)
    if (Mentioned[Id] && Arch.Signals[Id].Kind == SignalKind::Output &&
        Arch.Signals[Id].Bit == 0 && !Arch.isMessage(Id))
      Words.push_back(Id);
  llvm::SetVector<Formula> Found;
  for (SignalId Word : Words)
    Found.insert(Ctx.always(wordHasCode(Arch, Ctx, Word, 0)));
  std::vector<Formula> Goals = awaited(Arch, Ctx);
  for (Formula Goal : llvm::makeArrayRef(Goals).take_front(MostGoals))
    Found.insert(Ctx.always(Ctx.negate(Goal)));
  for (SignalId Word : Words)
    for (unsigned Code = 1; Code < MostCodes && Code < Arch.typeOf(Word).Count;
         ++Code) {
      Formula Has = wordHasCode(Arch, Ctx, Word, Code);
      Found.insert(Ctx.always(Ctx.negate(Has)));
      Found.insert(Ctx.always(Has));
    }
  return Found.takeVector();
}

} // namespace unrealc::search
