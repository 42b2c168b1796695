//===- Tseitin.cpp - From gates to clauses --------------------------------===//

#include "unrealc/IR/Walk.h"
#include "unrealc/Transforms/QbfPasses.h"

namespace unrealc {
namespace {

enum Polarity : uint8_t { Positive = 1, Negative = 2, Both = 3 };

struct Gate {
  /// The QDIMACS literal that stands for it.
  int Literal = 0;
  /// The innermost block that it reads. Existential blocks have even numbers.
  unsigned Level = 0;
  unsigned Uses = 0;
  /// None if no clause reads it.
  unsigned Polarities = 0;
  /// Its one user is the same junction, and takes over its operands.
  bool Absorbed = false;
};

/// What a formula equals if Guard holds, or always if there is no Guard.
struct GuardedValue {
  Formula Guard;
  Formula Value;
};

/// Both sides of `(s & a) | (!s & b)`. Any other formula is its own one case.
SmallVector<GuardedValue, 2> casesOf(Formula F) {
  auto IsPair = [](Formula G, Op Kind) {
    return G.is(Kind) && G.operands().size() == 2;
  };
  auto Negates = [](Formula A, Formula B) {
    return A.is(Op::Not) && A[0] == B;
  };
  if (IsPair(F, Op::Or) && IsPair(F[0], Op::And) && IsPair(F[1], Op::And) &&
      (Negates(F[0][0], F[1][0]) || Negates(F[1][0], F[0][0])))
    return {{F[0][0], F[0][1]}, {F[1][0], F[1][1]}};
  return {{Formula(), F}};
}

/// The formulas that the clauses of \p F read.
SmallVector<Formula> readBy(Formula F) {
  if (!F.is(Op::Iff))
    return {F.operands().begin(), F.operands().end()};
  SmallVector<Formula> Read;
  for (Formula Side : F.operands()) {
    for (auto [Guard, Value] : casesOf(Side)) {
      if (Guard)
        Read.push_back(Guard);
      Read.push_back(Value);
    }
  }
  return Read;
}

class Encoder {
public:
  Encoder(const Qbf &Query, const TseitinOptions &Options)
      : Query(Query), Options(Options) {}

  Cnf run() {
    Formula Root = simplifiedMatrix();
    if (Root.isConstant()) {
      // The format has no empty matrix or clause.
      int Only = freshVariable(0);
      addClause({Only});
      if (Root.is(Op::False))
        addClause({-Only});
    } else {
      std::vector<Formula> Order = postOrder(Root);
      Gates.resize(Ctx.size());
      analyze(Order);
      numberVariables(Order);
      for (Formula F : Order)
        encode(F);
      // A gate of its own keeps the innermost block existential.
      int Top = gate(Root).Literal;
      if (gate(Root).Level % 2 != 0) {
        int Inner = std::exchange(Top, freshVariable(gate(Root).Level + 1));
        addClause({-Top, Inner});
      }
      addClause({Top});
    }
    for (const auto &[Level, Vars] : ByLevel)
      for (unsigned Var : Vars)
        quantify(Result.Blocks,
                 Level % 2 ? Quantifier::Forall : Quantifier::Exists, Var);
    return std::move(Result);
  }

private:
  Gate &gate(Formula F) { return Gates[F.id()]; }

  /// The matrix over Not, And, Or and Iff, with no constant inside.
  Formula simplifiedMatrix() {
    return BottomUp<Formula>()(
        Query.matrix(), [&](Formula F, ArrayRef<Formula> Operands) {
          if (F.is(Op::Implies))
            return Ctx.any({Ctx.negate(Operands[0]), Operands[1]});
          return Ctx.fold(F.op(), Operands, F.payload());
        });
  }

  void analyze(ArrayRef<Formula> Order) {
    gate(Order.back()).Polarities = Options.ByPolarity ? Positive : Both;
    for (Formula F : llvm::reverse(Order)) {
      unsigned Own = gate(F).Polarities;
      if (!Own)
        continue;
      if (F.is(Op::Iff))
        Own = Both;
      else if (F.is(Op::Not) && Own != Both)
        Own ^= Both;
      for (Formula Operand : readBy(F)) {
        Gate &G = gate(Operand);
        G.Polarities |= Own;
        G.Absorbed = ++G.Uses == 1 && Operand.is(F.op()) &&
                     (F.is(Op::And) || F.is(Op::Or));
      }
    }
  }

  void numberVariables(ArrayRef<Formula> Order) {
    DenseMap<unsigned, Formula> Used;
    for (Formula F : Order)
      if (F.is(Op::Var))
        Used[F.var()] = F;
    unsigned Level = 0;
    for (const QuantifierBlock &Block : Query.Blocks) {
      if ((Level % 2 != 0) != (Block.Kind == Quantifier::Forall))
        ++Level;
      for (unsigned Var : Block.Vars) {
        if (Formula F = Used.lookup(Var)) {
          Result.Vars.push_back(Query.Vars[Var]);
          gate(F).Literal = freshVariable(Level);
          gate(F).Level = Level;
        }
      }
    }
    Innermost = Level;
  }

  int freshVariable(unsigned Level) {
    ByLevel[Level].push_back(++Result.VariableCount);
    return static_cast<int>(Result.VariableCount);
  }

  void addClause(ArrayRef<int> Literals) {
    llvm::append_range(Result.Literals, Literals);
    Result.Literals.push_back(0);
  }

  /// The literals of the operands of \p F, through absorbed gates, each once.
  SmallVector<int> inputsOf(Formula F) {
    SmallVector<int> Inputs;
    llvm::SmallDenseSet<int> Seen;
    SmallVector<Formula> Pending(F.operands().rbegin(), F.operands().rend());
    while (!Pending.empty()) {
      Formula Next = Pending.pop_back_val();
      if (gate(Next).Absorbed)
        Pending.append(Next.operands().rbegin(), Next.operands().rend());
      else if (Seen.insert(gate(Next).Literal).second)
        Inputs.push_back(gate(Next).Literal);
    }
    return Inputs;
  }

  /// Adds \p Literals, each once, unless two of them are opposite.
  void addUnlessValid(ArrayRef<int> Literals) {
    SmallVector<int> Clause;
    for (int Literal : Literals) {
      if (llvm::is_contained(Clause, -Literal))
        return;
      if (!llvm::is_contained(Clause, Literal))
        Clause.push_back(Literal);
    }
    addClause(Clause);
  }

  /// The gate of \p F implies that its sides are equal, or for a \p Sign of -1
  /// its negation implies that they differ. Going case by case spares a link
  /// its gate, and DepQBF then learns cubes without the side that is not taken.
  void compare(Formula F, int Sign) {
    for (GuardedValue Left : casesOf(F[0])) {
      for (GuardedValue Right : casesOf(F[1])) {
        for (int Side : {1, -1}) {
          SmallVector<int> Clause{-Sign * gate(F).Literal};
          for (Formula Guard : {Left.Guard, Right.Guard})
            if (Guard)
              Clause.push_back(-gate(Guard).Literal);
          Clause.push_back(-Side * gate(Left.Value).Literal);
          Clause.push_back(Side * Sign * gate(Right.Value).Literal);
          addUnlessValid(Clause);
        }
      }
    }
  }

  void encode(Formula F) {
    Gate &G = gate(F);
    if (!G.Polarities)
      return;
    for (Formula Operand : readBy(F))
      G.Level = std::max(G.Level, gate(Operand).Level);
    if (F.is(Op::Not))
      G.Literal = -gate(F[0]).Literal;
    if (F.is(Op::Var) || F.is(Op::Not) || G.Absorbed)
      return;

    G.Level = llvm::alignTo(Options.ScopeGates ? G.Level : Innermost, 2);
    G.Literal = freshVariable(G.Level);
    for (int Sign : {1, -1}) {
      if (!(G.Polarities & (Sign > 0 ? Positive : Negative)))
        continue;
      int Premise = -Sign * G.Literal;
      if (F.is(Op::Iff)) {
        compare(F, Sign);
      } else if (F.is(Op::And) == (Sign > 0)) {
        for (int Input : inputsOf(F))
          addClause({Premise, Sign * Input});
      } else {
        SmallVector<int> Clause{Premise};
        for (int Input : inputsOf(F))
          Clause.push_back(Sign * Input);
        addClause(Clause);
      }
    }
  }

  const Qbf &Query;
  TseitinOptions Options;
  Context Ctx;
  std::vector<Gate> Gates;
  std::map<unsigned, std::vector<unsigned>> ByLevel;
  unsigned Innermost = 0;
  Cnf Result;
};

} // namespace

Cnf tseitin(const Qbf &Query, const TseitinOptions &Options) {
  return Encoder(Query, Options).run();
}

} // namespace unrealc
