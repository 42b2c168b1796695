//===- Obligations.cpp - What the requirements ask of each run ------------===//

#include "Obligations.h"
#include "Tabulate.h"

#include "unrealc/IR/Walk.h"
#include "unrealc/Model/NormalForm.h"
#include "unrealc/Model/Settle.h"
#include <set>

namespace unrealc::argument {

Obligations::Obligations(const Replay &Runs, Effort &Work)
    : Runs(Runs), Work(Work) {
  Context Temporal;
  NegationNormalForm Normal(Temporal);
  for (unsigned Run = 0;
       Run < Runs.Proof.Runs.size() && !Work.Limit.hasPassed(); ++Run) {
    Settler Settle(Ctx, Runs.Proof.Depth, [&](SignalId Id, unsigned Step) {
      return bitAt(Run, Id, Step);
    });
    const Scenario &In = Runs.Arch.Scenarios[Runs.Proof.Runs[Run].Scenario];
    SmallVector<Formula> Assumptions;
    for (const Requirement &R : In.Assumptions)
      Assumptions.push_back(Settle.at(Normal.of(R.Condition), 0));
    Formula Assumed = Ctx.all(Assumptions);
    for (const Requirement &R : In.Guarantees) {
      Formula Broken = Settle.at(Normal.ofNegation(R.Condition), 0);
      // Symmetry alone often breaks a guarantee, one way or the other.
      if (Broken.is(Op::Or) && Runs.Arch.hasSymmetry())
        add(Run, R.Range, Ctx.all({Assumed, Broken}));
      for (Formula Way : waysOf(Broken))
        add(Run, R.Range, Ctx.all({Assumed, Way}));
    }
  }
  addTyping();
  State.resize(Ctx.size());
}

Formula Obligations::bitAt(unsigned Run, SignalId Id, unsigned Step) {
  auto Literal = [&](Value V) {
    if (isConstant(V))
      return Ctx.constant(V == High);
    return V == plain(V) ? Ctx.var(V) : Ctx.negate(Ctx.var(plain(V)));
  };
  ArrayRef<Value> Word = Runs.at(Run, Runs.Arch.wordOf(Id), Step);
  if (Word.size() == 1)
    return Literal(Word[0]);
  SmallVector<Formula> WithBit;
  for (unsigned Code = 0; Code < Word.size(); ++Code)
    if ((Code >> Runs.Arch.Signals[Id].Bit) & 1)
      WithBit.push_back(Literal(Word[Code]));
  return Ctx.any(WithBit);
}

/// The operands of a disjunction. Those on the same words stay together if one
/// has several atoms, since they may be the bits of one comparison.
std::vector<Formula> Obligations::waysOf(Formula Broken) {
  std::vector<Formula> Ways;
  std::map<std::set<Value>, size_t> Places;
  for (Formula Way : flatten(Op::Or, Broken)) {
    std::set<Value> Words;
    bool IsWide = false;
    for (Value Atom : variablesOf({Way})) {
      Words.insert(Runs.wordOf(Atom).front());
      IsWide |= Runs.wordOf(Atom).size() > 1;
    }
    size_t Place = IsWide ? Places.try_emplace(Words, Ways.size()).first->second
                          : Ways.size();
    if (Place == Ways.size())
      Ways.push_back(Way);
    else
      Ways[Place] = Ctx.any({Ways[Place], Way});
  }
  return Ways;
}

void Obligations::listWholeWords(Obligation &Duty) {
  llvm::DenseSet<Value> Seen;
  std::vector<Formula> Nodes;
  for (Value Atom : std::exchange(Duty.Atoms, {})) {
    ArrayRef<Value> Word = Runs.wordOf(Atom);
    if (!Seen.insert(Word.front()).second)
      continue;
    Duty.WordSizes.push_back(Word.size());
    llvm::append_range(Duty.Atoms, Word);
    for (Value V : Word)
      Nodes.push_back(Ctx.var(V));
  }
  llvm::copy_if(Duty.Nodes, std::back_inserter(Nodes),
                [](Formula F) { return !F.is(Op::Var); });
  Duty.Nodes = std::move(Nodes);
}

/// Puts a typing before the guarantees of its run, for each word that matters.
void Obligations::addTyping() {
  if (llvm::none_of(Runs.Arch.Types,
                    [](const ValueType &Type) { return Type.Count > 2; }))
    return;
  std::vector<Value> Matter = Runs.heardValues();
  for (const Obligation &Duty : All)
    llvm::append_range(Matter, Duty.Atoms);
  llvm::DenseSet<Value> Seen;
  Formula Never = Ctx.constant(false);
  for (Value V : Matter)
    if (!isConstant(V) && Runs.wordOf(V).size() > 1 &&
        Seen.insert(Runs.wordOf(V).front()).second) {
      All.push_back({Runs.cellOf(V).Run, {}, Never, {Never}, {V}});
      listWholeWords(All.back());
    }
  llvm::stable_sort(All, [](const Obligation &A, const Obligation &B) {
    return std::pair(A.Run, !A.isTyping()) < std::pair(B.Run, !B.isTyping());
  });
}

void Obligations::add(unsigned Run, SourceRange Range, Formula Violation) {
  if (Violation.is(Op::False))
    return;
  Obligation Duty{Run, Range, Violation, postOrder(Violation), {}};
  for (Formula F : Duty.Nodes)
    if (F.is(Op::Var))
      Duty.Atoms.push_back(F.var());
  if (llvm::any_of(Duty.Atoms,
                   [&](Value V) { return Runs.wordOf(V).size() > 1; }))
    listWholeWords(Duty);
  All.push_back(std::move(Duty));
}

/// The value of an operand that decides an And or Or, or that of a constant,
/// which is an empty one, inverted.
static Value decisiveFor(Formula F) {
  return F.is(Op::Or) || F.is(Op::False) ? High : Low;
}

Obligations::Reduced Obligations::reduceJunction(Formula F) const {
  Value Decisive = decisiveFor(F);
  Reduced First{Decisive ^ 1, Decisive ^ 1};
  bool Mixed = false;
  for (Formula Operand : F.operands()) {
    const Reduced &Next = State[Operand.id()];
    if (Next.Class == (Decisive ^ 1))
      continue;
    if (Next.Class == Decisive ||
        (Next.isValue() && Next.Class == (First.Class ^ 1)))
      return {Decisive, Decisive};
    if (Next.isValue() && isConstant(First.Class))
      First = Next;
    Mixed |= Next.Class != First.Class;
  }
  return Mixed ? Reduced{} : First;
}

Obligations::Reduced Obligations::reduce(Formula F) const {
  if (F.is(Op::Not))
    return State[F[0].id()].invertedIf(High);
  if (!F.is(Op::Iff))
    return reduceJunction(F);
  const Reduced &A = State[F[0].id()];
  const Reduced &B = State[F[1].id()];
  if (isConstant(A.Class))
    return B.invertedIf(A.Class ^ 1);
  if (isConstant(B.Class))
    return A.invertedIf(B.Class ^ 1);
  if (A.isValue() && plain(A.Class) == plain(B.Class))
    return Reduced{High, High}.invertedIf(A.Class ^ B.Class);
  return {};
}

void Obligations::force(Formula F, Consequences &Result) {
  const Reduced &Whole = State[F.id()];
  if (Whole.Wanted == NoIndex || isConstant(Whole.Class))
    return;
  if (Whole.isValue())
    return Result.Forced.push_back({Whole.Atom, Whole.Wanted});

  SmallVector<Reduced *, 4> Open;
  Value Wanted = F.is(Op::Not) ? Whole.Wanted ^ 1 : Whole.Wanted;
  for (Formula Operand : F.operands()) {
    Reduced &Part = State[Operand.id()];
    if (!isConstant(Part.Class))
      Open.push_back(&Part);
    else if (F.is(Op::Iff))
      Wanted ^= Part.Class ^ 1;
  }
  if (Open.size() == 1 || (!F.is(Op::Iff) && Wanted != decisiveFor(F)))
    for (Reduced *Part : Open)
      Part->Wanted = Wanted;
  else if (F.is(Op::Iff) && Open[0]->isValue() && Open[1]->isValue())
    Result.Forced.push_back({Open[0]->Atom, Open[1]->Atom ^ Wanted ^ 1});
}

Consequences Obligations::evaluate(const Obligation &Duty,
                                   ArrayRef<Value> Classes) {
  Work.spend(2 * Duty.Nodes.size());
  if (!Duty.WordSizes.empty())
    if (std::optional<Consequences> Exact = tabulate(Duty, Classes, Work))
      return std::move(*Exact);
  const Value *Class = Classes.begin();
  for (Formula F : Duty.Nodes)
    State[F.id()] = F.is(Op::Var) ? Reduced{*Class++, F.var()} : reduce(F);
  Reduced &Violation = State[Duty.Violation.id()];
  Consequences Result{Violation.Class == Low, Violation.Class == High, {}};
  Violation.Wanted = Low;
  for (Formula F : llvm::reverse(Duty.Nodes))
    force(F, Result);
  // As in a table, words of several atoms are not related in part.
  auto IsPart = [&](Value V) { return Runs.wordOf(V).size() > 1; };
  if (!Duty.WordSizes.empty())
    llvm::erase_if(Result.Forced, [&](Equation E) {
      return !isConstant(E.second) && (IsPart(E.first) || IsPart(E.second));
    });
  return Result;
}

} // namespace unrealc::argument
