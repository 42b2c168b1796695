//===- Invariant.cpp - The formula of an induction, as JSON ---------------===//

#include "Format.h"

namespace unrealc::certificate {

namespace json = llvm::json;

json::Value invariantToJson(const Architecture &Arch, Formula Invariant) {
  if (Invariant.isConstant())
    return Invariant.is(Op::True);
  if (Invariant.is(Op::Var))
    return json::Object{{"signal", Arch.nameOf(Invariant.var()).str()},
                        {"is", conditionToJson(Arch, Invariant.var(), true)}};
  json::Array Node{spelling(Invariant.op())};
  for (Formula Operand : Invariant.operands())
    Node.push_back(invariantToJson(Arch, Operand));
  for (unsigned Step = 1; Step < Invariant.payload(); ++Step)
    Node = json::Array{spelling(Op::Next), std::move(Node)};
  return Node;
}

static std::optional<Op> operatorOf(const json::Array &Node) {
  constexpr std::pair<Op, size_t> Arities[] = {
      {Op::Not, 1},   {Op::Next, 1},      {Op::Always, 1},  {Op::Eventually, 1},
      {Op::And, 2},   {Op::Or, 2},        {Op::Implies, 2}, {Op::Iff, 2},
      {Op::Until, 2}, {Op::WeakUntil, 2}, {Op::Release, 2}};
  for (auto [Kind, Arity] : Arities) {
    bool TakesMore = Kind == Op::And || Kind == Op::Or;
    if ((TakesMore ? Node.size() > Arity : Node.size() == Arity + 1) &&
        Node[0].getAsString() == spelling(Kind))
      return Kind;
  }
  return std::nullopt;
}

Expected<Formula> invariantFromJson(
    const json::Value *Value, Context &Ctx,
    function_ref<Expected<Formula>(const json::Object &)> ReadTest) {
  if (Value && Value->getAsBoolean())
    return Ctx.constant(*Value->getAsBoolean());
  if (Value && Value->getAsObject())
    return ReadTest(*Value->getAsObject());
  const json::Array *Node = Value ? Value->getAsArray() : nullptr;
  std::optional<Op> Kind = Node ? operatorOf(*Node) : std::nullopt;
  if (!Kind)
    return makeError("a formula must be true, false, a condition, or an array "
                     "of an operator and its operands");
  SmallVector<Formula> Operands;
  for (const json::Value &Operand : llvm::drop_begin(*Node))
    if (Error Failure = invariantFromJson(&Operand, Ctx, ReadTest)
                            .moveInto(Operands.emplace_back()))
      return Failure;
  return Ctx.make(*Kind, Operands, *Kind == Op::Next ? 1 : 0);
}

} // namespace unrealc::certificate
