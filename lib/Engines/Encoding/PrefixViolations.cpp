//===- PrefixViolations.cpp - What a depth settles ------------------------===//

#include "PrefixViolations.h"

#include "unrealc/Engines/Engines.h"
#include "unrealc/IR/Temporal.h"
#include "unrealc/Model/Settle.h"

#include "llvm/ADT/EquivalenceClasses.h"

#include <queue>

namespace unrealc::search {

PrefixViolations::PrefixViolations(const Wiring &Links,
                                   ArrayRef<Formula> Negations, unsigned Depth,
                                   const Deadline *Limit)
    : Links(Links), Depth(Depth) {
  std::vector<Atom> Seen;
  Settler Settle(Ctx, Depth, [&](SignalId Id, unsigned Step) {
    Seen.push_back({Id, Step});
    return Ctx.var(Seen.size() - 1);
  });
  Settle.giveUpAt(Limit);
  for (Formula Negation : Negations)
    Violations.push_back(Settle.at(Negation, 0));
  Order = postOrder(Violations);

  // Atoms that folded away must not widen the cone.
  Horizons.resize(Links.Arch.Signals.size());
  for (Formula F : Order) {
    for (Formula Operand : F.operands())
      OperandIds.push_back(Operand.id());
    if (F.is(Op::Var))
      Atoms.push_back(Seen[F.var()]);
  }
  AtomOfVar = std::move(Seen);
  computeHorizons();
}

std::optional<Question> atDepth(Question Asked, unsigned Depth,
                                const Deadline &Limit) {
  Asked.Prefix = std::make_shared<const PrefixViolations>(
      Asked.Links, Asked.Negations, Depth, &Limit);
  return Asked.Prefix->isEmpty() ? std::nullopt : std::optional(Asked);
}

bool PrefixViolations::isEmpty() const {
  return llvm::all_of(Violations, [](Formula F) { return F.is(Op::False); });
}

void PrefixViolations::computeHorizons() {
  const Architecture &Arch = Links.Arch;
  ProcessHorizons.resize(Arch.Processes.size());
  // Furthest first, so that each signal is raised once.
  std::priority_queue<std::pair<unsigned, SignalId>> Pending;
  for (Atom A : Atoms)
    Pending.emplace(A.Step + 1, A.Signal);
  while (!Pending.empty()) {
    auto [Steps, Id] = Pending.top();
    Pending.pop();
    if (Horizons[Id] >= Steps)
      continue;
    Horizons[Id] = Steps;
    for (SignalId Bit : Arch.bitsOf(Id))
      if (Horizons[Bit] < Steps)
        Pending.emplace(Steps, Bit);
    for (const LinkMode &Mode : Links.LinkModes[Id])
      for (const LinkCase &Case : Mode.Cases)
        for (SignalId Cause : llvm::concat<const SignalId>(
                 Case.Guard, llvm::makeArrayRef(Case.Copied)))
          if (Cause != NoIndex && Horizons[Cause] < Steps)
            Pending.emplace(Steps, Cause);
    if (SignalId Source = Links.usualSource(Id); Source != NoIndex)
      Pending.emplace(Steps, Source);
    unsigned Writer = Arch.Signals[Id].Writer;
    if (Writer == NoIndex)
      continue;
    if (const Rule &R = Arch.Signals[Id].Given)
      for (SignalId Named : variablesOf(R.Value))
        Pending.emplace(R.IsNow ? Steps : Steps - 1, Named);
    for (unsigned Peer : Links.Peers[Arch.programOf(Writer)])
      if (SignalId Twin = Arch.Processes[Peer].Writes[Links.Position[Id]];
          Horizons[Twin] < Steps)
        Pending.emplace(Steps, Twin);
    if (ProcessHorizons[Writer] >= Steps)
      continue;
    ProcessHorizons[Writer] = Steps;
    const Process &P = Arch.Processes[Writer];
    for (SignalId Read : P.Reads)
      Pending.emplace(stepsHeard(P, Steps - 1), Read);
  }
}

std::vector<Lit> PrefixViolations::violations(SatProblem &C,
                                              AtomValue Value) const {
  std::vector<Lit> Lits(Ctx.size());
  SmallVector<Lit> Operands;
  ArrayRef<unsigned> Rest = OperandIds;
  for (Formula F : Order) {
    Lit Neutral = F.is(Op::And) ? TrueLit : F.is(Op::Or) ? FalseLit : 0;
    Operands.clear();
    for (unsigned Id : Rest.take_front(F.operands().size()))
      if (Lits[Id] != Neutral)
        Operands.push_back(Lits[Id]);
    Rest = Rest.drop_front(F.operands().size());
    Lits[F.id()] =
        F.is(Op::Var) ? Value(AtomOfVar[F.var()]) : C.gate(F.op(), Operands);
  }
  C.spend(size() / 4);
  std::vector<Lit> Result;
  for (Formula Violation : Violations)
    Result.push_back(Lits[Violation.id()]);
  return Result;
}

void PrefixViolations::forbidViolation(SatProblem &C, unsigned Scenario, Lit On,
                                       AtomValue Value) const {
  BottomUp<Lit> Walk;
  auto LitOf = [&](Formula Root) {
    return C.evaluate(
        Root, [&](unsigned Var) { return Value(AtomOfVar[Var]); }, Walk);
  };
  // Agreement among n outputs is written as n^2 equalities, of which n suffice.
  llvm::EquivalenceClasses<Lit> Equal;
  // The top of a violation needs no gates: each way to violate is a clause.
  for (Formula Way : flatten(Op::Or, Violations[Scenario])) {
    if (Way.is(Op::Not) && Way[0].is(Op::Iff)) {
      Lit A = LitOf(Way[0][0]);
      Lit B = LitOf(Way[0][1]);
      if (Equal.isEquivalent(A, B))
        continue;
      Equal.unionSets(A, B);
      C.equateIf(On, A, B);
      continue;
    }
    SmallVector<Lit> Clause{-On};
    for (Formula Part :
         Way.is(Op::And) ? Way.operands() : ArrayRef<Formula>(Way))
      Clause.push_back(-LitOf(Part));
    C.addClause(Clause);
  }
}

} // namespace unrealc::search
