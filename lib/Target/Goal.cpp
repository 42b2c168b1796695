//===- Goal.cpp - The writer of GOAL's QPTL -------------------------------===//
//
// GOAL builds automata over an alphabet that doubles with each variable, so we
// quantify as few as we can: a definition with no memory is inlined, and a
// variable that is spare, or that nothing reads, is left out.

#include "SpareVariables.h"
#include "unrealc/IR/Walk.h"
#include "unrealc/Support/Limits.h"
#include "unrealc/Target/Formats.h"
#include "unrealc/Target/Names.h"

using namespace unrealc;

static bool hasMemory(const QptlVariable &Var) {
  return Var.Definition && Var.Definition.isTemporal();
}

namespace {
/// Makes the formula under a query's quantifiers:
///
///   selectors are constant & (premises -> some group)
class MatrixBuilder {
public:
  MatrixBuilder(const QptlQuery &Query, Context &Ctx)
      : Query(Query), Ctx(Ctx),
        Inline(Ctx, [this](unsigned Var) { return Values[Var]; }) {}

  Formula build();

private:
  Formula consistent(const Consistency &C);
  Formula premises();
  Formula group(const Group &G);

  const QptlQuery &Query;
  Context &Ctx;
  /// What stands for each variable.
  std::vector<Formula> Values;
  Substitution Inline;
};
} // namespace

Formula MatrixBuilder::consistent(const Consistency &C) {
  std::vector<Formula> Pairs;
  for (auto [Left, Right] : C.Outputs)
    Pairs.push_back(Ctx.iff(Values[Left], Values[Right]));
  Formula Same = Ctx.all(Pairs), Differs = Ctx.negate(Inline(C.SameView));
  return C.Mealy ? Ctx.fold(Op::WeakUntil, {Same, Differs})
                 : Ctx.fold(Op::Release, {Differs, Same});
}

Formula MatrixBuilder::premises() {
  std::vector<Formula> All;
  for (auto [Var, Value] : llvm::zip(Query.Vars, Values)) {
    if (hasMemory(Var))
      All.push_back(Ctx.always(Ctx.iff(Value, Inline(Var.Definition))));
    if (Var.StartsLow)
      All.push_back(Ctx.negate(Value));
  }
  for (const Consistency &C : Query.Consistent)
    All.push_back(consistent(C));
  return Ctx.all(All);
}

Formula MatrixBuilder::group(const Group &G) {
  std::vector<Formula> Violations;
  for (const Violation &V : G.Violations) {
    std::vector<Formula> Parts = {Inline(V.Broken)};
    for (unsigned Fault : V.Recovering)
      Parts.push_back(Ctx.always(Ctx.eventually(Ctx.negate(Values[Fault]))));
    Violations.push_back(Ctx.all(Parts));
  }
  return Ctx.all({Inline(G.Path), Ctx.any(Violations)});
}

Formula MatrixBuilder::build() {
  Values = replaceSpareVariables(Query, Ctx);
  for (auto [Var, Value] : llvm::zip(Query.Vars, Values))
    if (Var.Definition && !hasMemory(Var))
      Value = Inline(Var.Definition);
  std::vector<Formula> Groups;
  for (const Group &G : Query.Groups)
    Groups.push_back(group(G));
  Formula Claim = Ctx.implies(premises(), Ctx.any(Groups));

  // The environment picks the selectors, so keeping them constant is its duty.
  // As a premise, it could break it and win for nothing.
  std::vector<Formula> Parts;
  for (unsigned Var : variablesOf(Claim))
    if (Query.Vars[Var].Rigid)
      Parts.push_back(Ctx.always(Ctx.iff(Values[Var], Ctx.next(Values[Var]))));
  Parts.push_back(Claim);
  return Ctx.all(Parts);
}

/// The quantifiers of the variables in \p Matrix.
static Prefix prefixOf(const QptlQuery &Query, Formula Matrix) {
  std::vector<bool> Read(Query.Vars.size());
  for (unsigned Var : variablesOf(Matrix))
    Read[Var] = true;
  Prefix Blocks;
  for (const QuantifierBlock &Block : Query.Blocks)
    for (unsigned Var : Block.Vars)
      if (Read[Var])
        quantify(Blocks, Block.Kind, Var);
  for (unsigned Var = 0; Var < Query.Vars.size(); ++Var)
    if (Read[Var] && hasMemory(Query.Vars[Var]))
      quantify(Blocks, Quantifier::Forall, Var);
  return Blocks;
}

static StringRef goalOperator(Op Kind) {
  if (Kind == Op::Not)
    return "~";
  if (Kind == Op::Implies)
    return "-->";
  return Kind == Op::Iff ? "<-->" : spelling(Kind);
}

/// How often the operator of \p F is written in a row.
static unsigned repeats(Formula F) {
  return F.is(Op::Next) || F.is(Op::Previous) ? F.offset() : 1;
}

/// Brackets each binary operator, so that no precedence matters.
static void printMatrix(Formula Matrix, ArrayRef<std::string> Names,
                        raw_ostream &OS) {
  constexpr size_t LevelsWithLineBreaks = 3;
  walkTree(Matrix, [&](Formula F, size_t Done, size_t Level) {
    size_t Count = F.operands().size();
    if (Count == 0) {
      OS << (F.is(Op::Var) ? StringRef(Names[F.var()]) : goalOperator(F.op()));
    } else if (Count == 1) {
      for (unsigned Left = Done == 0 ? repeats(F) : 0; Left != 0; --Left)
        OS << goalOperator(F.op()) << ' ';
    } else if (Done == 0 || Done == Count) {
      OS << (Done == 0 ? '(' : ')');
    } else {
      if (Level < LevelsWithLineBreaks && F.op() >= Op::And &&
          F.op() <= Op::Implies)
        (OS << '\n').indent(2 * Level + 1);
      OS << ' ' << goalOperator(F.op()) << ' ';
    }
    return true;
  });
}

Error unrealc::checkFitsGoal(const QptlQuery &Query) {
  Context Ctx;
  auto Count = [](Formula F, ArrayRef<uint64_t> Operands) {
    uint64_t Size = repeats(F);
    for (uint64_t Operand : Operands)
      Size = llvm::SaturatingAdd(Size, Operand);
    return Size;
  };
  if (BottomUp<uint64_t>()(MatrixBuilder(Query, Ctx).build(), Count) <=
      limits::GoalSymbols)
    return Error::success();
  return makeError(
      "the query for GOAL would have more than " + Twine(limits::GoalSymbols) +
      " operators and names, since its syntax cannot share subformulas; use "
      "fewer paths or another back end");
}

void unrealc::emitGoal(const QptlQuery &Query, raw_ostream &OS) {
  Context Ctx;
  Formula Matrix = MatrixBuilder(Query, Ctx).build();
  Prefix Blocks = prefixOf(Query, Matrix);
  Mangler Identifiers;
  std::vector<std::string> Names(Query.Vars.size());
  for (const QuantifierBlock &Block : Blocks) {
    OS << (Block.Kind == Quantifier::Exists ? "(E" : "(A");
    for (unsigned Var : Block.Vars) {
      Names[Var] = Identifiers.fresh(Query.Vars[Var].name());
      OS << ' ' << Names[Var];
    }
    OS << " :\n";
  }
  printMatrix(Matrix, Names, OS);
  OS << std::string(Blocks.size(), ')') << '\n';
}
