//===- Checks.cpp - What the verifiers share ------------------------------===//

#include "Checks.h"

#include "unrealc/Support/Text.h"

namespace unrealc {

char InvalidIR::ID;

void InvalidIR::log(raw_ostream &OS) const { OS << printable(Message); }

Error checkEach(Part Kind, size_t Count,
                function_ref<std::string(unsigned)> Describe,
                function_ref<Flaw(unsigned)> FlawOf) {
  for (unsigned Index = 0; Index < Count; ++Index)
    if (Flaw Found = FlawOf(Index))
      return invalid(Kind, Index, Describe(Index) + " " + *Found);
  return Error::success();
}

static Flaw has(StringRef Role, StringRef What) {
  return ("has " + Role + " " + What).str();
}

static bool breaksNormalForm(Formula F) {
  if (F.is(Op::Not))
    return !F[0].is(Op::Var) && !F[0].is(Op::Iff);
  if (F.is(Op::Iff))
    return F.isTemporal();
  return F.is(Op::Implies) || F.is(Op::WeakUntil);
}

FormulaChecker::Facts FormulaChecker::combine(Formula F,
                                              ArrayRef<Facts> Operands) const {
  Facts Result;
  for (const Facts &Operand : Operands) {
    Result.CurrentEnd = std::max(Result.CurrentEnd, Operand.CurrentEnd);
    Result.UnknownVariable |= Operand.UnknownVariable;
    Result.FlexibleVariable |= Operand.FlexibleVariable;
    Result.LooksAhead |= Operand.LooksAhead;
    Result.LooksBack |= Operand.LooksBack;
    Result.LooksBackAtFormula |= Operand.LooksBackAtFormula;
    Result.Abnormal |= Operand.Abnormal;
  }
  Result.Abnormal |= breaksNormalForm(F);
  if (F.is(Op::Var)) {
    Result.CurrentEnd = F.var() + 1;
    Result.UnknownVariable = F.var() >= Rigid.size();
    Result.FlexibleVariable = !Result.UnknownVariable && !Rigid[F.var()];
  } else if (F.is(Op::Previous)) {
    Result.CurrentEnd = 0;
    Result.LooksBack = true;
    Result.LooksBackAtFormula |= !F[0].is(Op::Var) || !Result.FlexibleVariable;
  } else if (F.op() >= Op::Next) {
    Result.LooksAhead = true;
  }
  return Result;
}

FormulaChecker::Facts FormulaChecker::factsOf(Formula Root) {
  return Walk(Root, [&](Formula F, ArrayRef<Facts> Operands) {
    return combine(F, Operands);
  });
}

Flaw FormulaChecker::wellFormed(Formula F, StringRef Role) {
  if (!F)
    return ("lacks " + Role).str();
  if (factsOf(F).UnknownVariable)
    return has(Role, "with a variable out of range");
  return {};
}

Flaw FormulaChecker::future(Formula F, StringRef Role) {
  if (Flaw Found = wellFormed(F, Role))
    return Found;
  if (factsOf(F).LooksBack)
    return has(Role, "that looks back; only definitions may");
  return {};
}

Flaw FormulaChecker::normal(Formula F, StringRef Role) {
  if (Flaw Found = future(F, Role))
    return Found;
  if (factsOf(F).Abnormal)
    return has(Role, "that is not in negation normal form");
  return {};
}

Flaw FormulaChecker::propositional(Formula F, StringRef Role) {
  if (F && F.isTemporal())
    return has(Role, "with a temporal operator");
  return wellFormed(F, Role);
}

Flaw FormulaChecker::path(Formula F) {
  if (Flaw Found = propositional(F, "a path condition"))
    return Found;
  if (factsOf(F).FlexibleVariable)
    return "has a path condition that reads more than selectors";
  return {};
}

Flaw FormulaChecker::definition(Formula F, unsigned Defined) {
  if (Flaw Found = wellFormed(F, "a definition"))
    return Found;
  Facts Known = factsOf(F);
  if (Known.LooksAhead)
    return "has a definition that looks ahead";
  if (Known.CurrentEnd > Defined)
    return "has a definition that reads, in the same step, what is not "
           "declared before it";
  return {};
}

Flaw FormulaChecker::flatDefinition(Formula F, unsigned Defined) {
  if (Flaw Found = definition(F, Defined))
    return Found;
  if (factsOf(F).LooksBackAtFormula)
    return "has a definition that looks back at a rigid variable or a compound "
           "formula";
  return {};
}

Expected<Bindings> checkPrefix(const Prefix &Blocks, size_t Count,
                               function_ref<std::string(unsigned)> Describe) {
  Bindings Bound(Count);
  auto FlawOf = [&](unsigned Index) -> Flaw {
    const QuantifierBlock &Block = Blocks[Index];
    if (Block.Vars.empty())
      return "is empty";
    if (Index != 0 && Blocks[Index - 1].Kind == Block.Kind)
      return "has the quantifier of the block before it";
    for (unsigned Var : Block.Vars) {
      if (Var >= Count)
        return "binds a variable out of range";
      if (std::exchange(Bound[Var], Block.Kind))
        return "binds " + Describe(Var) + " a second time";
    }
    return {};
  };
  if (Error E = checkEach(Part::Block, Blocks.size(),
                          numbered("quantifier block"), FlawOf))
    return E;
  return Bound;
}

} // namespace unrealc
