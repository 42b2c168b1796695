//===- VerifyQbf.cpp - Invariants of a QBF and its CNF --------------------===//

#include "../Text/Names.h"
#include "Checks.h"

namespace unrealc {

static Error checkVariables(ArrayRef<QbfVariable> Vars, const Bindings &Bound,
                            function_ref<std::string(unsigned)> Describe) {
  llvm::DenseSet<std::tuple<StringRef, StringRef, uint64_t>> Names(Vars.size());
  return checkEach(Part::Variable, Vars.size(), Describe,
                   [&](unsigned Index) -> Flaw {
                     const QbfVariable &Var = Vars[Index];
                     uint64_t Step = Var.Step ? uint64_t{*Var.Step} + 1 : 0;
                     if (!Names.insert({Var.Signal, Var.Run, Step}).second)
                       return "is declared twice";
                     if (!Bound[Index])
                       return "is not quantified";
                     return {};
                   });
}

static Flaw flawOf(const Premise &P, const Bindings &Bound,
                   FormulaChecker &Formulas) {
  for (Formula Side : {P.Left, P.Right}) {
    if (Flaw Found = Formulas.propositional(Side, "an output"))
      return Found;
    bool Universal =
        Side.is(Op::Var) && Bound[Side.var()] == Quantifier::Forall;
    if (!Universal && !Side.isConstant())
      return "equates what is neither a universal variable nor a constant";
  }
  return Formulas.propositional(P.SameView, "a view");
}

Error verify(const Qbf &Query) {
  auto Describe = [&](unsigned Var) {
    return "variable '" + spellVariable(Query.Vars[Var]) + "'";
  };
  Expected<Bindings> Bound =
      checkPrefix(Query.Blocks, Query.Vars.size(), Describe);
  if (!Bound)
    return Bound.takeError();
  if (Error E = checkVariables(Query.Vars, *Bound, Describe))
    return E;
  FormulaChecker Formulas(std::vector<bool>(Query.Vars.size()));
  if (Error E = checkNumbered(
          Part::Premise, "premise", Query.Premises.size(), [&](unsigned I) {
            return flawOf(Query.Premises[I], *Bound, Formulas);
          }))
    return E;
  if (Flaw Found = Formulas.propositional(Query.Goal, "a goal"))
    return invalid(Part::Goal, 0, "the query " + *Found);
  return Error::success();
}

static Flaw flawOfClauses(const Cnf &Query) {
  if (Query.Literals.empty())
    return "has no clause";
  int Last = 0;
  for (int Literal : Query.Literals) {
    if (Literal == 0 && Last == 0)
      return "has an empty clause";
    if (std::abs(int64_t{Literal}) > Query.VariableCount)
      return "has a literal out of range";
    Last = Literal;
  }
  if (Last != 0)
    return "does not end its last clause";
  return {};
}

static Flaw flawOfPrefix(const Cnf &Query, const Bindings &Bound) {
  if (Query.Vars.size() > Query.VariableCount)
    return "names more variables than it counts";
  if (Query.Blocks.empty() || Query.Blocks.back().Kind != Quantifier::Exists)
    return "does not end its prefix with an existential block";
  if (Bound[0])
    return "quantifies the number 0";
  for (size_t Var = 1; Var < Bound.size(); ++Var) {
    if (!Bound[Var])
      return "does not quantify variable " + std::to_string(Var);
    if (Var > Query.Vars.size() && Bound[Var] != Quantifier::Exists)
      return "has a universal gate, " + std::to_string(Var);
  }
  return {};
}

Error verify(const Cnf &Query) {
  Expected<Bindings> Bound = checkPrefix(
      Query.Blocks, size_t{Query.VariableCount} + 1,
      [](unsigned Var) { return "variable " + std::to_string(Var); });
  if (!Bound)
    return Bound.takeError();
  for (const Flaw &Found : {flawOfPrefix(Query, *Bound), flawOfClauses(Query)})
    if (Found)
      return invalid(Part::Module, 0, "the CNF " + *Found);
  return Error::success();
}

} // namespace unrealc
