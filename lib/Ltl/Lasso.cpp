//===- Lasso.cpp - Behaviours that end in a loop --------------------------===//

#include "Stages.h"

#include "unrealc/IR/Walk.h"

namespace unrealc::ltl {

using llvm::BitVector;

/// The same infinite word, with the shortest loop, entered as early as can be.
static void shorten(Lasso &L) {
  ArrayRef<BitVector> Loop =
      ArrayRef<BitVector>(L.Steps).drop_front(L.LoopStart);
  size_t Period = 1;
  while (Loop.size() % Period != 0 ||
         Loop.drop_front(Period) != Loop.drop_back(Period))
    ++Period;
  L.Steps.resize(L.LoopStart + Period);
  for (; L.LoopStart > 0 && L.Steps[L.LoopStart - 1] == L.Steps.back();
       --L.LoopStart)
    L.Steps.pop_back();
}

/// By node: whether it holds in \p Step. \p Nodes has operands first.
static BitVector evaluate(const TransitionSystem &P, ArrayRef<Formula> Nodes,
                          const BitVector &Step) {
  Lasso Alone{{Step}, 0};
  BitVector Holds(P.Ctx.size());
  SmallVector<BitVector> Operands;
  for (Formula F : Nodes) {
    Operands.clear();
    for (Formula Operand : F.operands())
      Operands.emplace_back(1, Holds.test(Operand.id()));
    Holds[F.id()] = stepsWhere(F, Operands, Alone).test(0);
  }
  return Holds;
}

Lasso replay(const TransitionSystem &P, Lasso Free, Effort &Work) {
  shorten(Free);
  std::vector<Formula> Updates = P.Updates;
  llvm::erase_value(Updates, Formula());
  std::vector<Formula> Nodes = postOrder(Updates);
  std::vector<Formula> Gates =
      postOrder(llvm::to_vector<8>(llvm::make_second_range(P.Definitions)));

  Lasso Whole;
  DenseMap<std::pair<unsigned, BitVector>, unsigned> Seen;
  // The spare bit keeps a key from being empty, which DenseMap reserves.
  BitVector Step(P.Updates.size() + 1);
  for (unsigned At = 0;; At = Free.after(At)) {
    Step |= Free.Steps[At];
    BitVector Holds = evaluate(P, Gates, Step);
    for (const auto &[Var, Gate] : P.Definitions)
      Step[Var] = Holds.test(Gate.id());
    auto [Entry, IsNew] = Seen.try_emplace({At, Step}, Whole.Steps.size());
    if (!IsNew) {
      Whole.LoopStart = Entry->second;
      return Whole;
    }
    Whole.Steps.push_back(Step);
    if (!Work.spend(4 * (Nodes.size() + Gates.size())) ||
        !Work.hold(1 + Step.size() / 256))
      return Whole;
    Holds = evaluate(P, Nodes, Step);
    for (unsigned Var = 0; Var < P.Updates.size(); ++Var)
      Step[Var] = P.Updates[Var] && Holds.test(P.Updates[Var].id());
  }
}

/// Solves x = Now | (Meanwhile & X x); \p ForEver asks for the greatest x.
static BitVector waitFor(const BitVector &Now, const BitVector &Meanwhile,
                         bool ForEver, const Lasso &On) {
  BitVector Holds(Now.size(), ForEver);
  // The first pass gets the start of the loop right, and the second the rest.
  for (unsigned Pass = 0; Pass < 2; ++Pass)
    for (unsigned Step = Now.size(); Step-- > 0;)
      Holds[Step] =
          Now[Step] || (Meanwhile[Step] && Holds.test(On.after(Step)));
  return Holds;
}

static BitVector shifted(const BitVector &Holds, unsigned Offset,
                         const Lasso &On) {
  BitVector Result(Holds.size());
  for (unsigned Step = 0; Step < Holds.size(); ++Step) {
    unsigned At = Step + Offset;
    if (At >= On.LoopStart)
      At = On.LoopStart + (At - On.LoopStart) % (Holds.size() - On.LoopStart);
    Result[Step] = Holds[At];
  }
  return Result;
}

BitVector stepsWhere(Formula F, ArrayRef<BitVector> Operands, const Lasso &On) {
  BitVector Holds(On.Steps.size(), F.is(Op::True));
  if (!Operands.empty())
    Holds = Operands[0];
  switch (F.op()) {
  case Op::False:
  case Op::True:
    return Holds;
  case Op::Var:
    for (unsigned Step = 0; Step < Holds.size(); ++Step)
      Holds[Step] = On.Steps[Step][F.var()];
    return Holds;
  case Op::Not:
    return Holds.flip();
  case Op::And:
  case Op::Or:
    for (const BitVector &Operand : Operands)
      F.is(Op::And) ? Holds &= Operand : Holds |= Operand;
    return Holds;
  case Op::Implies:
    return Holds.flip() |= Operands[1];
  case Op::Iff:
    return Holds.flip() ^= Operands[1];
  case Op::Next:
    return shifted(Holds, F.offset(), On);
  case Op::Eventually:
    return waitFor(Operands[0], Holds.set(), false, On);
  case Op::Always:
    return waitFor(Holds.reset(), Operands[0], true, On);
  case Op::Until:
  case Op::WeakUntil:
    return waitFor(Operands[1], Operands[0], F.is(Op::WeakUntil), On);
  case Op::Release:
    return waitFor(Holds &= Operands[1], Operands[1], true, On);
  case Op::Previous:
    break;
  }
  llvm_unreachable("only definitions look back");
}

} // namespace unrealc::ltl
