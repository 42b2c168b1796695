//===- SatProblem.cpp - Shared gates on a SAT solver ----------------------===//

#include "unrealc/Search/SatProblem.h"

#include "llvm/ADT/Hashing.h"

#include "unrealc/IR/Walk.h"
#include <cadical.hpp>

namespace unrealc {

struct SatProblem::Backend : CaDiCaL::Terminator, CaDiCaL::Learner {
  explicit Backend(const Deadline &Limit) : Limit(Limit) {
    Solver.set("quiet", 1);
    Solver.set("phase", 0);
    // Our calls are many and short: lucky phases and timers cost more than the
    // search, and eliminated variables would have to be restored at each call.
    Solver.set("lucky", 0);
    Solver.set("profile", 0);
    Solver.set("elim", 0);

    Solver.connect_terminator(this);
    Solver.connect_learner(this);
  }
  ~Backend() override {
    Solver.disconnect_terminator();
    Solver.disconnect_learner();
  }

  bool terminate() override { return ++Polls % 16 == 0 && Limit.hasPassed(); }
  bool learning(int) override {
    ++Conflicts;
    return false;
  }
  void learn(int) override {}

  const Deadline &Limit;
  CaDiCaL::Solver Solver;
  uint64_t Polls = 0;
  uint64_t Conflicts = 0;
};

SatProblem::SatProblem(Effort &Work, bool ExpectsModels)
    : Work(Work), Sat(std::make_unique<Backend>(Work.Limit)) {
  Sat->Solver.set("stabilizeonly", ExpectsModels ? 1 : 0);
  Sat->Solver.add(TrueLit);
  Sat->Solver.add(0);
  spend(3000);
}

SatProblem::~SatProblem() = default;

Lit SatProblem::fresh() {
  spend(30);
  return ++Variables;
}

void SatProblem::addClause(ArrayRef<Lit> Lits) {
  if (llvm::is_contained(Lits, TrueLit))
    return;
  for (Lit L : Lits)
    if (L != FalseLit)
      Sat->Solver.add(L);
  Sat->Solver.add(0);
  Literals += Lits.size();
  spend(20 + 5 * Lits.size());
}

void SatProblem::addAtMostOne(ArrayRef<Lit> Lits) {
  Lit Earlier = FalseLit;
  for (Lit L : Lits) {
    addClause({-Earlier, -L});
    Earlier = any({Earlier, L});
  }
}

Lit SatProblem::all(ArrayRef<Lit> Inputs) {
  // This also pays for the walk over a formula that asks for the gate.
  spend(4 + Inputs.size());
  SmallVector<Lit, 8> Kept;
  for (Lit L : Inputs) {
    if (L == FalseLit)
      return FalseLit;
    if (L != TrueLit)
      Kept.push_back(L);
  }
  llvm::sort(Kept, [](Lit A, Lit B) {
    return std::pair(std::abs(A), A) < std::pair(std::abs(B), B);
  });
  Kept.erase(std::unique(Kept.begin(), Kept.end()), Kept.end());
  if (Kept.size() < 2)
    return Kept.empty() ? TrueLit : Kept[0];
  for (size_t I = 1; I < Kept.size(); ++I)
    if (Kept[I - 1] == -Kept[I])
      return FalseLit;
  if (Lit Known = Conjunctions.lookup(Kept))
    return Known;

  Lit Gate = fresh();
  Conjunctions[ArrayRef<Lit>(Kept).copy(Arena)] = Gate;
  for (Lit &L : Kept) {
    addClause({-Gate, L});
    L = -L;
  }
  Kept.push_back(Gate);
  addClause(Kept);
  return Gate;
}

Lit SatProblem::any(ArrayRef<Lit> Inputs) {
  SmallVector<Lit, 8> Negated;
  for (Lit L : Inputs)
    Negated.push_back(-L);
  return -all(Negated);
}

Lit SatProblem::same(Lit A, Lit B) {
  int Sign = (A < 0) == (B < 0) ? 1 : -1;
  Lit Low = std::min(std::abs(A), std::abs(B));
  Lit High = std::max(std::abs(A), std::abs(B));
  if (Low == High)
    return Sign * TrueLit;
  if (Low == TrueLit)
    return Sign * High;
  Lit &Gate = Equalities[{Low, High}];
  if (!Gate) {
    Gate = fresh();
    addClause({-Gate, -Low, High});
    addClause({-Gate, Low, -High});
    addClause({Gate, Low, High});
    addClause({Gate, -Low, -High});
  }
  return Sign * Gate;
}

Lit SatProblem::choose(Lit If, Lit Then, Lit Else) {
  if (std::abs(If) == TrueLit || Then == Else)
    return If == TrueLit ? Then : Else;
  Lit Gate = fresh();
  addClause({-If, -Then, Gate});
  addClause({-If, Then, -Gate});
  addClause({If, -Else, Gate});
  addClause({If, Else, -Gate});
  return Gate;
}

Lit SatProblem::gate(Op Kind, ArrayRef<Lit> Operands) {
  if (Kind == Op::Not)
    return -Operands[0];
  if (Kind == Op::Implies)
    return any({-Operands[0], Operands[1]});
  if (Kind == Op::Iff)
    return same(Operands[0], Operands[1]);
  if (Kind == Op::And || Kind == Op::True)
    return all(Operands);
  assert(Kind == Op::Or || Kind == Op::False);
  return any(Operands);
}

Lit SatProblem::evaluate(Formula Root, function_ref<Lit(unsigned)> ValueOf) {
  return BottomUp<Lit>()(Root, [&](Formula F, ArrayRef<Lit> Operands) {
    return F.is(Op::Var) ? ValueOf(F.var()) : gate(F.op(), Operands);
  });
}

void SatProblem::prefer(Lit L) {
  Sat->Solver.reserve(Variables);
  Sat->Solver.phase(L);
}

SatResult SatProblem::solve(ArrayRef<Lit> Assumptions) {
  SatResult Result = solveWithin(Patience, Assumptions);
  if (Result == SatResult::Unknown)
    Patience = std::min(2 * Patience, 1U << 16);
  return Result;
}

SatResult SatProblem::solveWithin(unsigned Conflicts,
                                  ArrayRef<Lit> Assumptions) {
  if (Work.Limit.hasPassed())
    return SatResult::Unknown;
  Sat->Solver.reserve(Variables);
  for (Lit L : Assumptions)
    Sat->Solver.assume(L);
  Sat->Solver.limit("conflicts", static_cast<int>(Conflicts));
  uint64_t Before = Sat->Conflicts;
  int Status = Sat->Solver.solve();
  spend(500 + 10 * Assumptions.size() + Literals / 4 +
        (Sat->Conflicts - Before) * (500 + Variables / 4));
  if (Status != 10)
    return Status == 20 ? SatResult::Unsat : SatResult::Unknown;
  spend(uint64_t{8} * Variables);
  Model.resize(Variables + 1);
  for (Lit Var = 1; Var <= Variables; ++Var)
    Model[Var] = Sat->Solver.val(Var) > 0;
  return SatResult::Sat;
}

bool SatProblem::failed(Lit L) { return Sat->Solver.failed(L); }

} // namespace unrealc
