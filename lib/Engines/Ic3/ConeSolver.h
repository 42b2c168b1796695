//===- ConeSolver.h - A SAT solver for very many small queries --*- C++ -*-===//
// IC3 asks hundreds of thousands of questions, each about a few latches. A
// general solver assigns the whole circuit for each. This one, a plain CDCL
// solver otherwise, decides and propagates only in the cone of the question, as
// in GipSAT (Su et al., CAV 2025). The other gates are functions, so any model
// of the cone extends to them.

#ifndef UNREALC_LIB_ENGINES_IC3_CONESOLVER_H
#define UNREALC_LIB_ENGINES_IC3_CONESOLVER_H

#include "Circuit/StepClauses.h"

namespace unrealc::search {

class ConeSolver {
public:
  using Lit = StepClauses::Lit;

  ConeSolver(const StepClauses &Step, Effort &Work);

  void addClause(ArrayRef<Lit> Lits);
  /// Whether there is a model of \p Assumptions and, unless it is empty, of the
  /// clause \p Once. If the work is over, it says no.
  bool solve(ArrayRef<Lit> Assumptions, ArrayRef<Lit> Once = {});
  /// After a model, until the next call. Outside the query's cone, neither a
  /// literal nor its negation holds.
  bool holds(Lit L) const { return Values[L] > 0; }
  /// After none: whether the proof used the assumption \p L.
  bool failed(Lit L) const { return FailedIn[L] == Queries; }

private:
  /// The place of a clause in Arena, where its size and its score come first.
  using Ref = unsigned;
  struct Watcher {
    Ref Clause;
    Lit Blocker;
  };
  static constexpr Ref None = ~0U;
  static constexpr uint64_t Always = ~uint64_t{0};

  llvm::MutableArrayRef<Lit> literalsOf(Ref C) {
    return {&Arena[C + 2], Arena[C]};
  }
  unsigned level() const { return Levels.size(); }
  Ref attach(ArrayRef<Lit> Lits);
  Ref addAtRoot(ArrayRef<Lit> Lits);
  void widenCone(ArrayRef<Lit> Roots, uint64_t Until);
  void assign(Lit L, Ref Reason);
  void backtrack(unsigned Level);
  Ref propagate();
  bool isImplied(Lit L);
  void learnFrom(Ref Conflict);
  void explainFailure(Lit Assumption);
  void bump(unsigned Var);
  void siftUp(unsigned Place);
  void siftDown(unsigned Place);
  Lit pickBranch();
  bool search(ArrayRef<Lit> Assumptions);
  void endQuery();
  void collectGarbage();

  const StepClauses &Step;
  Effort &Work;
  /// Guards the clause of one query, and so all that is learnt from it.
  const Lit Guard;
  std::vector<unsigned> Arena;
  std::vector<Ref> Kept, Learnt, OfQuery;
  size_t Garbage = 0, MostLearnt = 1000;
  bool IsInconsistent = false;
  uint64_t Queries = 1;

  /// By literal.
  std::vector<std::vector<Watcher>> Watches;
  std::vector<int8_t> Values;
  std::vector<uint64_t> FailedIn;
  /// By variable. It is in the cone of the queries up to InConeUntil.
  std::vector<uint64_t> InConeUntil;
  std::vector<Ref> Reasons;
  std::vector<unsigned> LevelOf, PlaceInHeap;
  std::vector<uint8_t> Phases, Seen;
  std::vector<double> Activity;

  /// The variables of every query's cone, and then those of this one's.
  std::vector<unsigned> Cone;
  size_t Lasting = 0;
  /// By activity. It is built when a query first needs a decision.
  std::vector<unsigned> Heap;
  bool HasHeap = false;
  double Increment = 1;

  std::vector<Lit> Trail;
  std::vector<unsigned> Levels;
  size_t Propagated = 0;
  std::vector<Lit> Scratch, Assumed;
};

} // namespace unrealc::search

#endif // UNREALC_LIB_ENGINES_IC3_CONESOLVER_H
