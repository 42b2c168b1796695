//===- SpareVariables.cpp - Variables that a QPTL query can do without ----===//
//
// A choice that is only compared with its own copies, in views, is best kept
// low on all runs: telling runs apart can only help the system. A process whose
// views then never differ needs just one copy of its outputs.

#include "SpareVariables.h"

#include "unrealc/IR/Walk.h"

#include "llvm/ADT/IntEqClasses.h"
#include "llvm/ADT/StringSet.h"

using namespace unrealc;

static bool comparesCopies(const QptlQuery &Query, Formula F) {
  return F.is(Op::Iff) && F[0].is(Op::Var) && F[1].is(Op::Var) &&
         Query.Vars[F[0].var()].Signal == Query.Vars[F[1].var()].Signal;
}

/// The signals that are more than choices to be compared in views.
static llvm::StringSet<> neededSignals(const QptlQuery &Query) {
  llvm::StringSet<> Needed;
  auto Need = [&](ArrayRef<unsigned> Vars) {
    for (unsigned Var : Vars)
      Needed.insert(Query.Vars[Var].Signal);
  };
  for (const QuantifierBlock &Block : Query.Blocks)
    if (Block.Kind == Quantifier::Forall)
      Need(Block.Vars);

  std::vector<Formula> Uses;
  for (const QptlVariable &Var : Query.Vars)
    if (Var.Definition) {
      Needed.insert(Var.Signal);
      Uses.push_back(Var.Definition);
    }
  for (const Consistency &C : Query.Consistent)
    for (Formula Part : flatten(Op::And, C.SameView))
      if (!comparesCopies(Query, Part))
        Uses.push_back(Part);
  for (const Group &G : Query.Groups) {
    Uses.push_back(G.Path);
    for (const Violation &V : G.Violations) {
      Uses.push_back(V.Broken);
      Need(V.Recovering);
    }
  }
  Need(variablesOf(Uses));
  return Needed;
}

/// forall x, y. G (x <-> y) -> f(x, y)   =   forall x. f(x, x)
static void mergeBlindOutputs(const QptlQuery &Query, Context &Ctx,
                              std::vector<Formula> &Values) {
  std::vector<unsigned> Order, Position(Query.Vars.size());
  for (const QuantifierBlock &Block : Query.Blocks)
    for (unsigned Var : Block.Vars) {
      Position[Var] = Order.size();
      Order.push_back(Var);
    }
  // The leader of a class is its least position, so its outermost variable.
  llvm::IntEqClasses Equal(Order.size());
  Substitution Replace(Ctx, [&](unsigned Var) { return Values[Var]; });
  for (const Consistency &C : Query.Consistent)
    if (Replace(C.SameView).is(Op::True))
      for (auto [Left, Right] : C.Outputs)
        Equal.join(Position[Left], Position[Right]);
  for (unsigned Var : Order)
    Values[Var] = Values[Order[Equal.findLeader(Position[Var])]];
}

std::vector<Formula> unrealc::replaceSpareVariables(const QptlQuery &Query,
                                                    Context &Ctx) {
  llvm::StringSet<> Needed = neededSignals(Query);
  std::vector<Formula> Values;
  for (const QptlVariable &Var : Query.Vars)
    Values.push_back(Needed.contains(Var.Signal) ? Ctx.var(Values.size())
                                                 : Ctx.constant(false));
  mergeBlindOutputs(Query, Ctx, Values);
  return Values;
}
