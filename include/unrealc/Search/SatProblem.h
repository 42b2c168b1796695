//===- SatProblem.h - Shared gates on a SAT solver --------------*- C++ -*-===//

#ifndef UNREALC_SEARCH_SATPROBLEM_H
#define UNREALC_SEARCH_SATPROBLEM_H

#include "unrealc/IR/Formula.h"
#include "unrealc/Support/Effort.h"

#include "unrealc/IR/Types.h"
#include <memory>

namespace unrealc {

/// A DIMACS literal. Variable 1 is the constant.
using Lit = int;
constexpr Lit TrueLit = 1;
constexpr Lit FalseLit = -1;

inline Lit constantLit(bool Value) { return Value ? TrueLit : FalseLit; }

enum class SatResult : uint8_t { Sat, Unsat, Unknown };

/// An incremental SAT problem whose gates fold constants and are made once.
class SatProblem {
public:
  /// \p ExpectsModels tunes the solver for calls that are hard but satisfiable.
  explicit SatProblem(Effort &Work, bool ExpectsModels = false);
  ~SatProblem();

  Lit fresh();
  Lit all(ArrayRef<Lit> Inputs);
  Lit any(ArrayRef<Lit> Inputs);
  Lit same(Lit A, Lit B);
  /// Not shared with an equal gate.
  Lit choose(Lit If, Lit Then, Lit Else);
  static Lit negate(Lit L) { return -L; }

  void addClause(ArrayRef<Lit> Lits);
  void addAtMostOne(ArrayRef<Lit> Lits);
  /// Rules out the unused codes of \p Word.
  void limitToType(ArrayRef<Lit> Word, const ValueType &Type) {
    if (Type.hasUnusedCodes())
      addClause(isBelow(*this, Word, Type.Count));
  }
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
  /// In the latest model, which later changes and failed calls leave alone.
  bool value(Lit L) const {
    size_t Var = std::abs(L);
    return (Var < Model.size() && Model[Var]) == (L > 0);
  }
  /// Right after Unsat: whether the proof used the assumption \p L.
  bool failed(Lit L);

  /// The gate for one node of a propositional formula, other than a variable.
  Lit gate(Op Kind, ArrayRef<Lit> Operands);
  /// The gates for a whole one.
  Lit evaluate(Formula Root, function_ref<Lit(unsigned Var)> ValueOf);
  void spend(uint64_t Ticks) { Work.spend(Ticks); }
  bool isOver() const { return Work.isOver(); }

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

#endif // UNREALC_SEARCH_SATPROBLEM_H
