//===- FromGame.cpp - The protocol of one process that sees all -----------===//

#include "Contest.h"

namespace unrealc::search {

using namespace synthesis;

namespace {
/// Writes a machine's gates as the rules of the process.
class MachineReader {
public:
  MachineReader(const Contest &Of, const games::Machine &M)
      : Of(Of), M(M), Ctx(*M.Ctx), Result(Of.Arch, [] { return ValueType(); }),
        Arch(Result.Arch), Present(Ctx, [&](unsigned Var) {
          return !M.Updates[Var] && M.Choices[Var] ? M.Choices[Var]
                                                   : Ctx.var(Var);
        }) {}

  Protocol run() {
    bool Mealy = Arch.Processes[0].Mealy;
    Substitution Later(Ctx,
                       [&](unsigned Var) { return Present(M.Updates[Var]); }),
        AtFirst(Ctx, [&](unsigned) { return Ctx.constant(false); });
    for (SignalId Word = 0; Word < Of.Arch.Signals.size(); ++Word) {
      if (Arch.Signals[Word].Kind != SignalKind::Output ||
          Arch.Signals[Word].Bit != 0)
        continue;
      Assignment Rule{Word, nullptr, Mealy};
      std::vector<Expr> Bits;
      SmallVector<Formula> Chosen;
      for (SignalId Id : Arch.bitsOf(Word))
        Chosen.push_back(M.Choices[Of.Loop.Picks.at(Id).var()]);
      for (Formula Bit : usedCode(Ctx, Arch.typeOf(Word), Chosen)) {
        Rule.Start |= unsigned{!Mealy && AtFirst(Bit).is(Op::True)}
                      << Bits.size();
        Bits.push_back(exprOf(Mealy ? Bit : Later(Bit)));
      }
      unsigned Type = Arch.Signals[Word].Type;
      Rule.Value = Arch.Types[Type].What == ValueType::Range
                       ? make(ExprNode::Pack, Type, Bits)
                       : spelledBy(Bits, Type, 0);
      Result.Assignments.push_back(Rule);
    }
    for (size_t Done = 0; Done < Registers.size(); ++Done) {
      auto [Var, Word] = Registers[Done];
      Result.Assignments.push_back({Word, exprOf(Present(M.Updates[Var]))});
    }
    Result.install();
    return std::move(Result);
  }

private:
  /// The value whose code has \p Bits below those of \p Code.
  Expr spelledBy(ArrayRef<Expr> Bits, unsigned Type, unsigned Code) const {
    if (Bits.empty())
      return constant(Type, Code);
    unsigned Raised = Code | 1U << (Bits.size() - 1);
    Expr IfLow = spelledBy(Bits.drop_back(), Type, Code);
    return Raised < Arch.Types[Type].Count
               ? choose(Bits.back(), spelledBy(Bits.drop_back(), Type, Raised),
                        IfLow)
               : IfLow;
  }

  Expr variable(unsigned Var) {
    if (M.Updates[Var]) {
      Registers.emplace_back(
          Var, Result.addVariable(0, "s" + std::to_string(Registers.size() + 1),
                                  {ValueType::Bool}));
      return word(Arch, Registers.back().second);
    }
    SignalId Id = Of.Picked[Var];
    Expr Whole = word(Arch, Arch.wordOf(Id));
    return Whole->Type == BoolType
               ? Whole
               : test(ExprNode::Field, {Whole}, Arch.Signals[Id].Bit);
  }

  Expr exprOf(Formula Root) {
    return Exprs(Root, [&](Formula F, ArrayRef<Expr> Operands) {
      switch (F.op()) {
      case Op::Var:
        return variable(F.var());
      case Op::Not:
        return negate(Operands[0]);
      case Op::Implies:
        return test(ExprNode::Or, {negate(Operands[0]), Operands[1]});
      case Op::Iff:
        return test(ExprNode::Same, Operands);
      default:
        return test(F.is(Op::And) || F.is(Op::True) ? ExprNode::And
                                                    : ExprNode::Or,
                    Operands);
      }
    });
  }

  const Contest &Of;
  const games::Machine &M;
  Context &Ctx;
  Protocol Result;
  const Architecture &Arch;
  /// Puts the choices in place of the outputs.
  Substitution Present;
  BottomUp<Expr> Exprs;
  /// Those that are needed, and their variables.
  std::vector<std::pair<unsigned, SignalId>> Registers;
};

} // namespace

Protocol Contest::protocolBy(const games::Machine &Won) const {
  return MachineReader(*this, Won).run();
}

} // namespace unrealc::search
