//===- LowerToS1s.cpp - Sequences become sets of steps --------------------===//

#include "unrealc/IR/Walk.h"
#include "unrealc/Transforms/S1sPasses.h"

#include "llvm/ADT/StringSet.h"

namespace unrealc {
namespace {

class Lowering {
public:
  explicit Lowering(const QptlQuery &Query) : Query(Query), Ctx(*Query.Ctx) {
    Result.Ctx = Query.Ctx;
  }

  S1sQuery run() {
    for (unsigned Var = 0; Var < Query.Vars.size(); ++Var)
      addVariable(Var);
    createPrefix();
    for (const Consistency &Pair : Query.Consistent)
      for (auto [A, B] : Pair.Outputs)
        Result.Premises.push_back(
            {"consistent " + Query.Vars[A].name() + " " + Query.Vars[B].name(),
             Pair.Mealy, Pair.SameView, Ctx.iff(Ctx.var(A), Ctx.var(B))});
    Result.Groups = Query.Groups;
    for (Group &G : Result.Groups)
      for (Violation &V : G.Violations)
        V.Broken = Walk(V.Broken, [&](Formula F, ArrayRef<Formula> Operands) {
          return lower(F, Operands);
        });
    return std::move(Result);
  }

private:
  void addVariable(unsigned Var) {
    const QptlVariable &V = Query.Vars[Var];
    Signals.insert(V.Signal);
    S1sSymbol &Symbol = Result.Symbols.emplace_back();
    Symbol.Kind = V.Rigid ? SymbolKind::Flag : SymbolKind::Set;
    Symbol.Signal = V.Signal;
    Symbol.Run = V.Run;
    if (V.StartsLow)
      Result.Premises.push_back({"start " + V.name(), false,
                                 Ctx.constant(false),
                                 Ctx.negate(Ctx.var(Var))});
    if (!V.Definition)
      return;
    if (V.Definition.isTemporal()) {
      Result.Premises.push_back({"define " + V.name(), false,
                                 Ctx.constant(true),
                                 Ctx.iff(Ctx.var(Var), V.Definition)});
    } else {
      Symbol.Kind = SymbolKind::Macro;
      Symbol.Body = V.Definition;
    }
  }

  /// By variable: the innermost block that its value depends on.
  std::vector<unsigned> innermostBlocks() const {
    std::vector<unsigned> Innermost(Query.Vars.size());
    std::vector<std::pair<unsigned, unsigned>> Reads;
    for (unsigned Index = 0; Index < Query.Blocks.size(); ++Index)
      for (unsigned Var : Query.Blocks[Index].Vars)
        Innermost[Var] = Index;
    for (unsigned Var = 0; Var < Query.Vars.size(); ++Var)
      if (Formula Definition = Query.Vars[Var].Definition)
        for (unsigned Read : variablesOf(Definition))
          Reads.emplace_back(Var, Read);
    for (bool Moved = true; std::exchange(Moved, false);) {
      for (auto [Reader, Read] : Reads) {
        Moved |= Innermost[Reader] < Innermost[Read];
        Innermost[Reader] = std::max(Innermost[Reader], Innermost[Read]);
      }
    }
    return Innermost;
  }

  /// A definition with memory is universal, right after all that it reads.
  void createPrefix() {
    std::vector<unsigned> Innermost = innermostBlocks();
    std::vector<std::vector<unsigned>> After(Query.Blocks.size() + 1);
    for (unsigned Var = 0; Var < Query.Vars.size(); ++Var)
      if (Query.Vars[Var].Definition && !Result.Symbols[Var].isPredicate())
        After[Innermost[Var]].push_back(Var);
    for (unsigned Index = 0; Index < After.size(); ++Index) {
      if (Index < Query.Blocks.size())
        for (unsigned Var : Query.Blocks[Index].Vars)
          quantify(Result.Blocks, Query.Blocks[Index].Kind, Var);
      for (unsigned Var : After[Index])
        quantify(Result.Blocks, Quantifier::Forall, Var);
    }
  }

  Formula predicate(SymbolKind Kind, Formula Body, Formula Guard = {}) {
    std::string Name = Kind == SymbolKind::Until ? "reach" : "keep";
    while (Signals.contains(Name))
      Name += '_';
    unsigned Number = Result.Symbols.size();
    Result.Symbols.push_back({Kind, Name,
                              std::to_string(Number - Query.Vars.size() + 1),
                              Body, Guard});
    return Ctx.var(Number);
  }

  Formula lower(Formula F, ArrayRef<Formula> Operands) {
    if (F.is(Op::Eventually))
      return predicate(SymbolKind::Until, Operands[0], Ctx.constant(true));
    if (F.is(Op::Always))
      return predicate(SymbolKind::Always, Operands[0]);
    if (F.is(Op::Until))
      return predicate(SymbolKind::Until, Operands[1], Operands[0]);
    // a R b = (b U (a & b)) | G b
    if (F.is(Op::Release))
      return Ctx.any(
          {predicate(SymbolKind::Until, Ctx.all(Operands), Operands[1]),
           predicate(SymbolKind::Always, Operands[1])});
    return F.isTemporal() ? Ctx.fold(F.op(), Operands, F.payload()) : F;
  }

  const QptlQuery &Query;
  Context &Ctx;
  S1sQuery Result;
  llvm::StringSet<> Signals;
  BottomUp<Formula> Walk;
};

} // namespace

S1sQuery lowerToS1s(const QptlQuery &Query) { return Lowering(Query).run(); }

} // namespace unrealc
