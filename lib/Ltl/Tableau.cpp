//===- Tableau.cpp - From LTL to a fair transition system -----------------===//
// A state variable is an obligation: if it is high, its formula must hold from
// this step on. If it is low, nothing is claimed. That is enough in negation
// normal form, and it keeps sets of states monotone, which their BDDs like.

#include "Tableau.h"

#include "unrealc/IR/Walk.h"

namespace unrealc::ltl {
namespace {

class TableauBuilder {
public:
  TableauBuilder(TransitionSystem &P, Effort &Work)
      : P(P), Ctx(P.Ctx), Work(Work) {}

  Tableau build(Formula Goal);

private:
  Formula later(Formula F);
  Formula unfold(Formula F, ArrayRef<Formula> Now);
  Formula now(Formula F);
  void addConjunct(Formula F);
  void addObligation(Formula F);
  void addRegisters();

  TransitionSystem &P;
  Context &Ctx;
  Effort &Work;
  Tableau Result;
  DenseMap<Formula, Formula> Obligations, Unfolded;
  std::vector<Formula> Open;
};

} // namespace

static bool isRecurrence(Formula F) {
  return F.is(Op::Always) && F[0].is(Op::Eventually);
}

/// Obliges the next step to meet \p F.
Formula TableauBuilder::later(Formula F) {
  auto [Entry, IsNew] = Obligations.try_emplace(F);
  if (IsNew) {
    // The same in each tableau, so that what is learnt of the order carries
    // over.
    Entry->second = Ctx.var(Result.Start + 1 + F.id());
    Result.State.insert(Entry->second.var());
    if (F.is(Op::Next))
      Result.Distances[Entry->second.var()] = F.offset();
    Open.push_back(F);
  }
  return Ctx.next(Entry->second);
}

/// The operands that the current step of \p F depends on.
static ArrayRef<Formula> presentOperands(Formula F) {
  bool HasNone = !F.isTemporal() || F.is(Op::Next) || isRecurrence(F);
  return HasNone ? ArrayRef<Formula>() : F.operands();
}

Formula TableauBuilder::unfold(Formula F, ArrayRef<Formula> Now) {
  if (!F.isTemporal())
    return F;
  if (F.is(Op::And) || F.is(Op::Or))
    return Ctx.fold(F.op(), Now);
  if (F.is(Op::Next))
    return later(F.offset() == 1 ? F[0] : Ctx.next(F[0], F.offset() - 1));
  if (isRecurrence(F)) // G F a = X G F a; fairness asks for a.
    return later(F);
  if (F.is(Op::Always)) // G a = a & X G a
    return Ctx.all({Now[0], later(F)});
  if (F.is(Op::Eventually)) // F a = a | X F a
    return Ctx.any({Now[0], later(F)});
  if (F.is(Op::Release)) // a R b = b & (a | X (a R b))
    return Ctx.all({Now[1], Ctx.any({Now[0], later(F)})});
  assert((F.is(Op::Until) || F.is(Op::WeakUntil)) && "not in normal form");
  // a U b = b | (a & X (a U b)), and so for W
  return Ctx.any({Now[1], Ctx.all({Now[0], later(F)})});
}

/// What a step must do for \p Root to hold there.
Formula TableauBuilder::now(Formula Root) {
  SmallVector<Formula> Stack{Root}, Now;
  while (!Stack.empty()) {
    Formula F = Stack.back();
    if (Unfolded.count(F)) {
      Stack.pop_back();
      continue;
    }
    Now.clear();
    for (Formula Operand : presentOperands(F)) {
      Now.push_back(Unfolded.lookup(Operand));
      if (!Now.back())
        Stack.push_back(Operand);
    }
    if (Stack.back() == F)
      Unfolded.try_emplace(F, unfold(F, Now));
  }
  return Unfolded.lookup(Root);
}

/// What holds at every step, or again and again, needs no obligation.
void TableauBuilder::addConjunct(Formula F) {
  if (isRecurrence(F))
    Result.Fairness.push_back(now(F[0][0]));
  else if (F.is(Op::Always))
    Result.Rules.push_back(now(F[0]));
  else if (F.is(Op::Next) && F.offset() == 1 && F[0].is(Op::Always) &&
           !isRecurrence(F[0]))
    Result.Rules.push_back(Ctx.any({Ctx.var(Result.Start), now(F[0][0])}));
  else
    Result.Rules.push_back(Ctx.implies(Ctx.var(Result.Start), now(F)));
}

void TableauBuilder::addObligation(Formula F) {
  Formula Obliged = Obligations.lookup(F);
  Result.Rules.push_back(Ctx.implies(Obliged, now(F)));
  Formula Awaited;
  if (isRecurrence(F))
    Awaited = F[0][0];
  else if (F.is(Op::Eventually) || F.is(Op::Until))
    Awaited = F.operands().back();
  if (Awaited)
    Result.Fairness.push_back(Ctx.implies(Ctx.next(Obliged), now(Awaited)));
}

/// Only those that the formulas so far can see, and so for definitions.
void TableauBuilder::addRegisters() {
  std::vector<Formula> Roots = Result.Rules;
  llvm::append_range(Roots, Result.Fairness);
  std::vector<unsigned> Seen = variablesOf(Roots);
  llvm::DenseSet<unsigned> Met;
  for (size_t I = 0; I < Seen.size() && Work.spend(4); ++I) {
    unsigned Var = Seen[I];
    if (Var >= P.Updates.size() || !Met.insert(Var).second)
      continue;
    if (Formula Update = P.Updates[Var]) {
      Result.State.insert(Var);
      Result.Rules.push_back(Ctx.iff(Ctx.next(Ctx.var(Var)), Update));
      llvm::append_range(Seen, variablesOf(Update));
    } else if (auto Gate = P.Definitions.find(Var);
               Gate != P.Definitions.end()) {
      Result.Rules.push_back(Ctx.iff(Ctx.var(Var), Gate->second));
      llvm::append_range(Seen, variablesOf(Gate->second));
    }
  }
}

/// All that they say of step 1 alone is one conjunct, and so one obligation.
static std::vector<Formula> conjunctsOf(Context &Ctx, Formula Goal) {
  std::vector<Formula> Conjuncts, Second;
  for (Formula F : flatten(Op::And, Goal))
    if (F.is(Op::Next) && F.offset() == 1 && !F[0].isTemporal())
      Second.push_back(F[0]);
    else
      Conjuncts.push_back(F);
  if (!Second.empty())
    Conjuncts.push_back(Ctx.next(Ctx.all(Second)));
  return Conjuncts;
}

Tableau TableauBuilder::build(Formula Goal) {
  Result.Start = P.Updates.size();
  Result.Distances = P.Distances;
  Result.State.insert(Result.Start);
  Result.Rules.push_back(Ctx.negate(Ctx.next(Ctx.var(Result.Start))));
  for (Formula Conjunct : conjunctsOf(Ctx, Goal)) {
    addConjunct(Conjunct);
    while (!Open.empty() && Work.spend(64)) {
      Formula F = Open.back();
      Open.pop_back();
      addObligation(F);
    }
  }
  addRegisters();
  return std::move(Result);
}

Tableau buildTableau(TransitionSystem &P, Formula Goal, Effort &Work) {
  return TableauBuilder(P, Work).build(Goal);
}

} // namespace unrealc::ltl
