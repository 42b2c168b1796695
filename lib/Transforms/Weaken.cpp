//===- Weaken.cpp - Count only what a horizon settles ---------------------===//
// Reading the sets of an S1S query as finite would make every output low in the
// end, and refute "always high". Instead nothing at or past the horizon is
// read: premises ask nothing there, and a violation finds nothing there.

#include "unrealc/IR/Walk.h"
#include "unrealc/Transforms/S1sPasses.h"

namespace unrealc {
namespace {

class Weakener {
public:
  explicit Weakener(S1sQuery &Query)
      : Query(Query), Ctx(*Query.Ctx), Within(Ctx.var(Query.Symbols.size())) {}

  void run() {
    addHorizon();
    for (S1sPremise &Premise : Query.Premises)
      Premise.Body = Ctx.implies(Within, Premise.Body);
    for (Group &G : Query.Groups) {
      for (Violation &V : G.Violations)
        V = {settled(V.Broken), {}};
    }
    for (S1sSymbol &Symbol : Query.Symbols) {
      if (Symbol.Kind == SymbolKind::Until) {
        Symbol.Body = settled(Symbol.Body);
        Symbol.Guard = settled(Symbol.Guard);
      }
    }
    for (S1sSymbol &Symbol : Query.Symbols) {
      if (Symbol.Kind == SymbolKind::Always) {
        Symbol.Kind = SymbolKind::Macro;
        Symbol.Body = Ctx.constant(false);
      }
    }
  }

private:
  void addHorizon() {
    std::string Name = "h";
    while (llvm::any_of(Query.Symbols, [&](const S1sSymbol &Symbol) {
      return Symbol.Signal == Name;
    }))
      Name += '_';
    Query.Symbols.push_back({SymbolKind::Horizon, Name, "", {}, {}});
    Query.Weak = true;
  }

  Formula below(Formula Present) {
    return Present.isConstant() ? Present : Ctx.all({Within, Present});
  }

  /// Null for a formula that reads its own step only, so that the greatest such
  /// formula is bounded as a whole.
  Formula combine(Formula F, ArrayRef<Formula> Operands) {
    if (F.is(Op::Var)) {
      SymbolKind Kind = Query.Symbols[F.var()].Kind;
      if (Kind == SymbolKind::Always)
        return Ctx.constant(false);
      return Kind == SymbolKind::Until ? F : Formula();
    }
    if (F.is(Op::Next))
      return Ctx.next(Operands[0] ? Operands[0] : below(F[0]), F.offset());
    SmallVector<Formula> Present, Parts;
    for (auto [Old, New] : llvm::zip(F.operands(), Operands))
      (New ? Parts : Present).push_back(New ? New : Old);
    if (Parts.empty())
      return {};
    Parts.insert(Parts.begin(), below(Ctx.fold(F.op(), Present)));
    return Ctx.fold(F.op(), Parts);
  }

  Formula settled(Formula Root) {
    Formula Result = Walk(Root, [&](Formula F, ArrayRef<Formula> Operands) {
      return combine(F, Operands);
    });
    return Result ? Result : below(Root);
  }

  S1sQuery &Query;
  Context &Ctx;
  Formula Within;
  BottomUp<Formula> Walk;
};

} // namespace

void weaken(S1sQuery &Query) {
  assert(!Query.Weak);
  Weakener(Query).run();
}

} // namespace unrealc
