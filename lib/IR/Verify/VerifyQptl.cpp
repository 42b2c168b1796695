//===- VerifyQptl.cpp - Invariants of a QPTL query ------------------------===//

#include "Checks.h"

#include "unrealc/IR/Qptl.h"

namespace unrealc {
namespace {

class QptlVerifier {
public:
  explicit QptlVerifier(const QptlQuery &Query);
  Error run();

private:
  Flaw variable(unsigned Index);
  Flaw consistency(const Consistency &C);
  Flaw output(unsigned Var, bool Mealy) const;
  Flaw group(const Group &G);

  std::string describe(unsigned Var) const {
    return "variable '" + Query.Vars[Var].name() + "'";
  }

  const QptlQuery &Query;
  FormulaChecker Formulas;
  Bindings Bound;
  llvm::DenseSet<unsigned> Outermost;
  llvm::DenseSet<std::pair<StringRef, StringRef>> Names;
};

} // namespace

static std::vector<bool> rigidVariables(const QptlQuery &Query) {
  std::vector<bool> Rigid;
  for (const QptlVariable &Var : Query.Vars)
    Rigid.push_back(Var.Rigid);
  return Rigid;
}

QptlVerifier::QptlVerifier(const QptlQuery &Query)
    : Query(Query), Formulas(rigidVariables(Query)) {}

Flaw QptlVerifier::variable(unsigned Index) {
  const QptlVariable &Var = Query.Vars[Index];
  if (!Names.insert({Var.Signal, Var.Run}).second)
    return "is declared twice";
  if (Var.Definition && Bound[Index])
    return "is both quantified and defined";
  if (!Var.Definition && !Bound[Index])
    return "is neither quantified nor defined";
  if (Var.Rigid &&
      (Bound[Index] != Quantifier::Exists || !Outermost.contains(Index)))
    return "is rigid, but not outermost and existential";
  if ((Var.SharesStart || Var.StartsLow) && Bound[Index] != Quantifier::Forall)
    return "has a constrained start, but is not universal";
  return Var.Definition ? Formulas.flatDefinition(Var.Definition, Index)
                        : Flaw();
}

Flaw QptlVerifier::output(unsigned Var, bool Mealy) const {
  if (Var >= Query.Vars.size())
    return "has an output out of range";
  if (Bound[Var] != Quantifier::Forall)
    return "equates " + describe(Var) + ", which is not universal";
  if (Mealy && (Query.Vars[Var].SharesStart || Query.Vars[Var].StartsLow))
    return "is Mealy, but " + describe(Var) + " has a constrained start";
  return {};
}

Flaw QptlVerifier::consistency(const Consistency &C) {
  for (auto [Left, Right] : C.Outputs)
    for (unsigned Var : {Left, Right})
      if (Flaw Found = output(Var, C.Mealy))
        return Found;
  return Formulas.propositional(C.SameView, "a view");
}

Flaw QptlVerifier::group(const Group &G) {
  for (const Violation &V : G.Violations) {
    if (Flaw Found = Formulas.normal(V.Broken, "a violation"))
      return Found;
    for (unsigned Var : V.Recovering)
      if (Var >= Query.Vars.size())
        return "has a recovering variable out of range";
  }
  return Formulas.path(G.Path);
}

Error QptlVerifier::run() {
  auto Describe = [&](unsigned Var) { return describe(Var); };
  if (Error E = checkPrefix(Query.Blocks, Query.Vars.size(), Describe)
                    .moveInto(Bound))
    return E;
  if (!Query.Blocks.empty())
    Outermost.insert(Query.Blocks[0].Vars.begin(), Query.Blocks[0].Vars.end());
  if (Error E = checkEach(Part::Variable, Query.Vars.size(), Describe,
                          [&](unsigned I) { return variable(I); }))
    return E;
  if (Error E = checkNumbered(
          Part::Consistency, "consistency condition", Query.Consistent.size(),
          [&](unsigned I) { return consistency(Query.Consistent[I]); }))
    return E;
  return checkNumbered(Part::Group, "group", Query.Groups.size(),
                       [&](unsigned I) { return group(Query.Groups[I]); });
}

Error verify(const QptlQuery &Query) { return QptlVerifier(Query).run(); }

} // namespace unrealc
