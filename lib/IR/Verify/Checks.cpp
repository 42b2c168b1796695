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

Error checkNumbered(Part Kind, StringRef Noun, size_t Count,
                    function_ref<Flaw(unsigned)> FlawOf) {
  auto Describe = [&](unsigned Index) {
    return (Noun + " " + Twine(Index + 1)).str();
  };
  return checkEach(Kind, Count, Describe, FlawOf);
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
    Result.Traits |= Operand.Traits;
  }
  if (F.isTemporal())
    Result.Traits |= Temporal;
  if (breaksNormalForm(F))
    Result.Traits |= Abnormal;
  if (F.is(Op::Var)) {
    Result.CurrentEnd = F.var() + 1;
    if (F.var() >= Rigid.size())
      Result.Traits |= UnknownVariable;
    else if (!Rigid[F.var()])
      Result.Traits |= FlexibleVariable;
  } else if (F.is(Op::Previous)) {
    Result.CurrentEnd = 0;
    Result.Traits |= LooksBack;
    if (!F[0].is(Op::Var) || !(Result.Traits & FlexibleVariable))
      Result.Traits |= LooksBackAtFormula;
  } else if (F.op() >= Op::Next) {
    Result.Traits |= LooksAhead;
  }
  return Result;
}

FormulaChecker::Facts FormulaChecker::factsOf(Formula Root) {
  return Walk(Root, [&](Formula F, ArrayRef<Facts> Operands) {
    return combine(F, Operands);
  });
}

Flaw FormulaChecker::check(Formula F, StringRef Role, unsigned Forbidden) {
  static constexpr std::pair<Trait, const char *> Wordings[] = {
      {Temporal, "with a temporal operator"},
      {UnknownVariable, "with a variable out of range"},
      {LooksBack, "that looks back; only definitions may"},
      {Abnormal, "that is not in negation normal form"},
      {FlexibleVariable, "that reads more than selectors"},
      {LooksAhead, "that looks ahead"},
      {LooksBackAtFormula,
       "that looks back at a rigid variable or a compound formula"}};
  if (!F)
    return ("lacks " + Role).str();
  unsigned Found = factsOf(F).Traits & (Forbidden | UnknownVariable);
  for (auto [Which, Words] : Wordings)
    if (Found & Which)
      return ("has " + Role + " " + Words).str();
  return {};
}

Flaw FormulaChecker::definition(Formula F, unsigned Defined) {
  if (Flaw Found = check(F, "a definition", LooksAhead))
    return Found;
  if (factsOf(F).CurrentEnd > Defined)
    return "has a definition that reads, in the same step, what is not "
           "declared before it";
  return {};
}

Flaw FormulaChecker::flatDefinition(Formula F, unsigned Defined) {
  if (Flaw Found = definition(F, Defined))
    return Found;
  return check(F, "a definition", LooksBackAtFormula);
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
  if (Error E =
          checkNumbered(Part::Block, "quantifier block", Blocks.size(), FlawOf))
    return E;
  return Bound;
}

} // namespace unrealc
