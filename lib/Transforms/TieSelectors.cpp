//===- TieSelectors.cpp - One selector for links that fail together -------===//
// MONA keeps a state for each value of the flags, so each flag doubles its
// work.
//
// In `c = s ? lie : x`, a lie that is chosen after x can copy it. Raising s
// then costs the environment only the groups whose path needs s low. If the
// same groups need two such selectors low and one is high, the other may as
// well be.

#include "unrealc/IR/Walk.h"
#include "unrealc/Transforms/S1sPasses.h"

namespace unrealc {
namespace {

class SelectorTier {
public:
  explicit SelectorTier(S1sQuery &Query)
      : Query(Query), Ctx(*Query.Ctx), Uses(Query.Symbols.size()) {}

  void run();

private:
  struct Use {
    /// The innermost block that its value depends on.
    unsigned Block = 0;
    std::vector<unsigned> Macros;
    /// The groups whose path needs it low.
    std::vector<unsigned> Groups;
    /// Whether anything else reads it.
    bool Elsewhere = false;
  };

  void findUses();
  void findOtherUses(std::vector<Formula> Roots);
  bool canCopy(unsigned Lie, Formula Source) const;
  bool mayRise(unsigned Selector);

  S1sQuery &Query;
  Context &Ctx;
  std::vector<Use> Uses;
};

} // namespace

void SelectorTier::findUses() {
  for (unsigned Index = 0; Index < Query.Blocks.size(); ++Index)
    for (unsigned Var : Query.Blocks[Index].Vars)
      Uses[Var].Block = Index;
  std::vector<Formula> Others;
  for (unsigned Index = 0; Index < Query.Symbols.size(); ++Index) {
    const S1sSymbol &Symbol = Query.Symbols[Index];
    if (Symbol.Kind != SymbolKind::Macro) {
      Others.insert(Others.end(), {Symbol.Body, Symbol.Guard});
      continue;
    }
    for (unsigned Read : variablesOf(Symbol.Body)) {
      Uses[Read].Macros.push_back(Index);
      Uses[Index].Block = std::max(Uses[Index].Block, Uses[Read].Block);
    }
  }
  for (unsigned Index = 0; Index < Query.Groups.size(); ++Index) {
    for (Formula Needed : flatten(Op::And, Query.Groups[Index].Path)) {
      if (Needed.is(Op::Not) && Needed[0].is(Op::Var))
        Uses[Needed[0].var()].Groups.push_back(Index);
      else
        Others.push_back(Needed);
    }
  }
  findOtherUses(std::move(Others));
}

/// Marks what \p Roots, the premises and the violations read.
void SelectorTier::findOtherUses(std::vector<Formula> Roots) {
  for (const S1sPremise &Premise : Query.Premises)
    Roots.insert(Roots.end(), {Premise.View, Premise.Body});
  for (const Group &G : Query.Groups) {
    for (const Violation &V : G.Violations) {
      Roots.push_back(V.Broken);
      for (unsigned Var : V.Recovering)
        Roots.push_back(Ctx.var(Var));
    }
  }
  llvm::erase_value(Roots, Formula());
  for (unsigned Var : variablesOf(Roots))
    Uses[Var].Elsewhere = true;
}

bool SelectorTier::canCopy(unsigned Lie, Formula Source) const {
  const Use &Own = Uses[Lie];
  return Query.Symbols[Lie].Kind == SymbolKind::Set &&
         Query.Blocks[Own.Block].Kind == Quantifier::Exists && !Own.Elsewhere &&
         Own.Groups.empty() && Own.Macros.size() == 1 &&
         llvm::all_of(variablesOf(Source), [&](unsigned Read) {
           return Read != Lie && Uses[Read].Block <= Own.Block;
         });
}

bool SelectorTier::mayRise(unsigned Selector) {
  const Use &Own = Uses[Selector];
  if (Query.Symbols[Selector].Kind != SymbolKind::Flag || Own.Elsewhere ||
      Own.Macros.size() > 1)
    return false;
  if (Own.Macros.empty())
    return true;
  auto LinkIf = [&](bool Raised) {
    return Substitution(Ctx, [&](unsigned Var) {
      return Var == Selector ? Ctx.constant(Raised) : Ctx.var(Var);
    })(Query.Symbols[Own.Macros[0]].Body);
  };
  Formula Lie = LinkIf(true);
  return Lie.is(Op::Var) && canCopy(Lie.var(), LinkIf(false));
}

void SelectorTier::run() {
  if (Query.Blocks.empty() || Query.Blocks[0].Kind != Quantifier::Exists)
    return;
  findUses();
  std::map<std::vector<unsigned>, unsigned> Leaders;
  DenseMap<unsigned, unsigned> Tied;
  for (unsigned Var : Query.Blocks[0].Vars)
    if (mayRise(Var))
      if (auto [Leader, IsNew] = Leaders.try_emplace(Uses[Var].Groups, Var);
          !IsNew)
        Tied[Var] = Leader->second;

  Substitution Replace(Ctx, [&](unsigned Var) {
    return Ctx.var(Tied.count(Var) ? Tied[Var] : Var);
  });
  for (auto [Var, Leader] : Tied) {
    for (unsigned Macro : Uses[Var].Macros)
      Query.Symbols[Macro].Body = Replace(Query.Symbols[Macro].Body);
    Query.Symbols[Var].Kind = SymbolKind::Macro;
    Query.Symbols[Var].Body = Ctx.var(Leader);
  }
  for (Group &G : Query.Groups)
    G.Path = Replace(G.Path);
  llvm::erase_if(Query.Blocks[0].Vars,
                 [&](unsigned Var) { return Tied.count(Var); });
}

void tieSelectors(S1sQuery &Query) { SelectorTier(Query).run(); }

} // namespace unrealc
