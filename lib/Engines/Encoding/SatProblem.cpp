//===- SatProblem.cpp - Shared gates on a SAT solver ----------------------===//

#include "unrealc/Engines/SatProblem.h"

#include "llvm/ADT/Hashing.h"

#include "unrealc/Model/Settle.h"
#include "unrealc/Support/Halves.h"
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

SatProblem::Bits SatProblem::freshWord(const ValueType &Type) {
  Bits Word(Type.width());
  for (Lit &L : Word)
    L = fresh();
  limitToType(Word, Type);
  return Word;
}

std::vector<Lit> SatProblem::oneOf(unsigned Count) {
  std::vector<Lit> Options;
  for (unsigned Index = 0; Index < Count; ++Index)
    Options.push_back(Count == 1 ? TrueLit : fresh());
  addClause(Options);
  addAtMostOne(Options);
  return Options;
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
    equateIf(Gate, Low, High);
    addClause({Gate, Low, High});
    addClause({Gate, -Low, -High});
  }
  return Sign * Gate;
}

Lit SatProblem::multiplex(Lit If, Lit Then, Lit Else) {
  if (std::abs(If) == TrueLit || Then == Else)
    return If == TrueLit ? Then : Else;
  Lit Gate = fresh();
  equateIf(If, Then, Gate);
  equateIf(-If, Else, Gate);
  return Gate;
}

Lit SatProblem::settles(Formula Normal, unsigned Depth,
                        function_ref<Lit(unsigned, unsigned)> ValueOf) {
  Context Ctx;
  std::vector<Lit> Atoms;
  Settler Settle(Ctx, Depth, [&](unsigned Var, unsigned Step) {
    Lit Value = Atoms.emplace_back(ValueOf(Var, Step));
    return std::abs(Value) == TrueLit ? Ctx.constant(Value == TrueLit)
                                      : Ctx.var(Atoms.size() - 1);
  });
  Formula Settled = Settle.at(Normal, 0);
  spend(1000 + 20 * (Ctx.size() + Atoms.size()));
  return evaluate(Settled, [&](unsigned Atom) { return Atoms[Atom]; });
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

void SatProblem::assumeMost(std::vector<Lit> &Assumptions, ArrayRef<Lit> Wishes,
                            unsigned Conflicts, unsigned MostCalls) {
  unsigned Calls = 0;
  tryInHalves(Wishes.size(), [&](size_t Begin, size_t End) {
    ArrayRef<Lit> Wanted = Wishes.slice(Begin, End - Begin);
    llvm::append_range(Assumptions, Wanted);
    if (llvm::all_of(Wanted, [&](Lit L) { return value(L); }))
      return true;
    bool GivesUp = ++Calls > MostCalls || isOver();
    if (!GivesUp && solveWithin(Conflicts, Assumptions) == SatResult::Sat)
      return true;
    Assumptions.resize(Assumptions.size() - Wanted.size());
    return GivesUp;
  });
}

bool SatProblem::failed(Lit L) { return Sat->Solver.failed(L); }

} // namespace unrealc
