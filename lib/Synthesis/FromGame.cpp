//===- FromGame.cpp - The protocol of one process that sees all -----------===//

#include "unrealc/Games/Game.h"
#include "unrealc/IR/Walk.h"
#include "unrealc/Synthesis/Builder.h"

namespace unrealc::synthesis {

static bool isGame(const Architecture &Arch) {
  if (Arch.Processes.size() != 1 || Arch.hasRules() || Arch.hasMessages())
    return false;
  std::vector<bool> Mentioned = Arch.mentionedSignals(),
                    Read = Arch.readSignals();
  for (SignalId Id = 0; Id < Arch.Signals.size(); ++Id)
    if (SignalKind Kind = Arch.Signals[Id].Kind;
        Mentioned[Id] && Kind != SignalKind::Output &&
        (Kind != SignalKind::Input || !Read[Id]))
      return false;
  return true;
}

namespace {
/// Writes a machine's gates as the rules of the process.
class MachineReader {
public:
  MachineReader(const Architecture &Specification, const games::Machine &M)
      : M(M), Ctx(*M.Ctx), Signals(Specification.Signals.size()),
        Result(Specification, [] { return ValueType(); }), Arch(Result.Arch),
        Present(Ctx, [&](unsigned Var) {
          return Var < Signals && M.Choices[Var] ? M.Choices[Var]
                                                 : Ctx.var(Var);
        }) {}

  Protocol run() {
    bool Mealy = Arch.Processes[0].Mealy;
    Substitution Later(Ctx,
                       [&](unsigned Var) { return Present(M.Updates[Var]); }),
        AtFirst(Ctx, [&](unsigned) { return Ctx.constant(false); });
    for (SignalId Word = 0; Word < Signals; ++Word) {
      if (Arch.Signals[Word].Kind != SignalKind::Output ||
          Arch.Signals[Word].Bit != 0)
        continue;
      Assignment Rule{Word, nullptr, Mealy};
      std::vector<Expr> Bits;
      for (Formula Bit : usedCode(Ctx, Arch.typeOf(Word),
                                  ArrayRef<Formula>(M.Choices).slice(
                                      Word, Arch.bitsOf(Word).size()))) {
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
    if (Var >= Signals) {
      Registers.emplace_back(
          Var, Result.addVariable(0, "s" + std::to_string(Registers.size() + 1),
                                  {ValueType::Bool}));
      return word(Arch, Registers.back().second);
    }
    Expr Whole = word(Arch, Arch.wordOf(Var));
    return Whole->Type == BoolType
               ? Whole
               : test(ExprNode::Field, {Whole}, Arch.Signals[Var].Bit);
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

  const games::Machine &M;
  Context &Ctx;
  unsigned Signals;
  Protocol Result;
  const Architecture &Arch;
  /// Puts the choices in place of the outputs.
  Substitution Present;
  BottomUp<Expr> Exprs;
  /// Those that are needed, and their variables.
  std::vector<std::pair<unsigned, SignalId>> Registers;
};

class GamePlayer : public Builder {
public:
  GamePlayer(const Architecture &Arch, const Deadline &Limit)
      : Builder(Limit), Arch(Arch) {}

  Outcome step() override {
    if (!Played)
      setUp();
    // Others need the one table of diagrams too, so each try starts anew, with
    // more work.
    Effort Try(Work, Ticks);
    Won = Played->solve(games::System, Try);
    Ticks *= 4;
    if (Won)
      return Won->Winner == games::System ? Outcome::Realized
                                          : Outcome::Hopeless;
    return Try.left() == 0 ? Outcome::Going : Outcome::Exhausted;
  }

  Protocol finish(const Deadline &) override {
    return MachineReader(Arch, *Won).run();
  }
  std::string ruledOut() const override { return ""; }

private:
  void setUp() {
    Substitution Import(Ctx, [&](SignalId Id) { return Ctx.var(Id); });
    SmallVector<Formula> Goals;
    for (const Scenario &S : Arch.Scenarios) {
      SmallVector<Formula> Assumed, Guaranteed;
      for (const Requirement &R : S.Assumptions)
        Assumed.push_back(Import(R.Condition));
      for (const Requirement &R : S.Guarantees)
        Guaranteed.push_back(Import(R.Condition));
      Goals.push_back(Ctx.implies(Ctx.all(Assumed), Ctx.all(Guaranteed)));
    }
    std::vector<games::Player> Owners;
    for (const Signal &S : Arch.Signals)
      Owners.push_back(S.Kind == SignalKind::Output ? games::System
                                                    : games::Environment);
    SmallVector<Formula> Held;
    for (SignalId Id = 0; Id < Arch.Signals.size(); ++Id)
      if (Arch.Signals[Id].Fixed)
        Held.push_back(Ctx.always(Ctx.iff(Ctx.var(Id), Ctx.next(Ctx.var(Id)))));
    Played.emplace(Ctx.implies(Ctx.all(Held), Ctx.all(Goals)), Owners,
                   Arch.Processes[0].Mealy ? games::Environment
                                           : games::System);
  }

  const Architecture &Arch;
  Context Ctx;
  std::optional<games::Game> Played;
  std::optional<games::Machine> Won;
  uint64_t Ticks = 4'000'000;
};
} // namespace

std::unique_ptr<Builder> playGame(const Architecture &Arch,
                                  const Deadline &Limit) {
  return isGame(Arch) ? std::make_unique<GamePlayer>(Arch, Limit) : nullptr;
}

} // namespace unrealc::synthesis
