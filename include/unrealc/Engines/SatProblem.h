//===- SatProblem.h - Shared gates on a SAT solver --------------*- C++ -*-===//

#ifndef UNREALC_ENGINES_SATPROBLEM_H
#define UNREALC_ENGINES_SATPROBLEM_H

#include "unrealc/IR/Gates.h"
#include "unrealc/Support/Effort.h"

#include "unrealc/IR/Types.h"
#include <memory>

namespace unrealc {

/// A DIMACS literal. Variable 1 is the constant.
using Lit = int;
constexpr Lit TrueLit = 1;
constexpr Lit FalseLit = -1;

enum class SatResult : uint8_t { Sat, Unsat, Unknown };

/// An incremental SAT problem whose gates fold constants and are made once.
class SatProblem : public GateBuilder<SatProblem, Lit> {
public:
  /// \p ExpectsModels tunes the solver for calls that are hard but satisfiable.
  explicit SatProblem(Effort &Work, bool ExpectsModels = false);
  ~SatProblem();

  Lit fresh();
  Lit all(ArrayRef<Lit> Inputs);

  Lit same(Lit A, Lit B);
  /// As choose(), with fewer clauses, but not shared with an equal gate.
  Lit multiplex(Lit If, Lit Then, Lit Else);
  static Lit negate(Lit L) { return -L; }
  static Lit level(bool High) { return High ? TrueLit : FalseLit; }

  void addClause(ArrayRef<Lit> Lits);
  void addAtMostOne(ArrayRef<Lit> Lits);
  /// Rules out the unused codes of \p Word.
  void limitToType(ArrayRef<Lit> Word, const ValueType &Type) {
    if (Type.hasUnusedCodes())
      addClause(isBelow(*this, Word, Type.Count));
  }
  /// Fresh bits that have a value of \p Type.
  Bits freshWord(const ValueType &Type);
  /// \p Count literals, of which exactly one is high.
  std::vector<Lit> oneOf(unsigned Count);
  /// Makes the solver try \p L first whenever it decides on its variable.
  void prefer(Lit L);

  /// Gives up at the deadline or after a number of conflicts, which doubles
  /// each time: asking again goes on from there.
  SatResult solve(ArrayRef<Lit> Assumptions = {});
  /// Gives up only when the work is over.
  SatResult decide(ArrayRef<Lit> Assumptions = {}) {
    SatResult Result = SatResult::Unknown;
    while (Result == SatResult::Unknown && !isOver())
      Result = solve(Assumptions);
    return Result;
  }
  /// Gives up at the deadline or after \p Conflicts.
  SatResult solveWithin(unsigned Conflicts, ArrayRef<Lit> Assumptions);
  /// After a model of \p Assumptions: adds as many of \p Wishes as it can, the
  /// earliest first, in \p MostCalls calls of \p Conflicts each.
  void assumeMost(std::vector<Lit> &Assumptions, ArrayRef<Lit> Wishes,
                  unsigned Conflicts, unsigned MostCalls = ~0U);
  /// In the latest model, which later changes and failed calls leave alone.
  bool value(Lit L) const {
    size_t Var = std::abs(L);
    return (Var < Model.size() && Model[Var]) == (L > 0);
  }
  /// Right after Unsat: whether the proof used the assumption \p L.
  bool failed(Lit L);

  /// Whether \p Depth steps settle \p Normal, in negation normal form, as true.
  Lit settles(Formula Normal, unsigned Depth,
              function_ref<Lit(unsigned Var, unsigned Step)> ValueOf);
  /// Makes \p A equal to \p B where \p If holds.
  void equateIf(Lit If, Lit A, Lit B) {
    addClause({-If, -A, B});
    addClause({-If, A, -B});
  }

  void spend(uint64_t Ticks) { Work.spend(Ticks); }
  bool isOver() const { return Work.isOver(); }
  Effort &work() const { return Work; }

private:
  struct Backend;

  Effort &Work;
  std::unique_ptr<Backend> Sat;
  llvm::BumpPtrAllocator Arena;
  DenseMap<ArrayRef<Lit>, Lit> Conjunctions;
  DenseMap<std::pair<Lit, Lit>, Lit> Equalities;
  std::vector<bool> Model{false, true};
  Lit Variables = 1;
  uint64_t Literals = 0;
  unsigned Patience = 1000;
};

/// A disjunction that can gain operands between calls of the solver.
class OpenDisjunction {
public:
  explicit OpenDisjunction(SatProblem &C) : Value(C.fresh()), Rest(Value) {}

  void add(SatProblem &C, Lit Operand) {
    Lit Later = C.fresh();
    C.addClause({-Operand, Value});
    C.addClause({-Rest, Operand, Later});
    Rest = Later;
  }
  Lit value() const { return Value; }
  /// Must be assumed in every call: there are no further operands.
  Lit closed() const { return -Rest; }

private:
  Lit Value;
  Lit Rest;
};

} // namespace unrealc

#endif // UNREALC_ENGINES_SATPROBLEM_H
