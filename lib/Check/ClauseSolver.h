//===- ClauseSolver.h - CaDiCaL on a list of clauses ------------*- C++ -*-===//

#ifndef UNREALC_LIB_CHECK_CLAUSESOLVER_H
#define UNREALC_LIB_CHECK_CLAUSESOLVER_H

#include "ClauseList.h"
#include "unrealc/Support/Effort.h"
#include <cadical.hpp>

namespace unrealc::checker {

class ClauseSolver : CaDiCaL::Terminator, CaDiCaL::Learner {
public:
  /// \p Gates may grow between calls.
  ClauseSolver(const ClauseList &Gates, Effort &Work, uint64_t TicksPerConflict)
      : Gates(Gates), Work(Work), TicksPerConflict(TicksPerConflict) {
    Solver.set("quiet", 1);
    Solver.set("profile", 0);
    Solver.connect_terminator(this);
    Solver.connect_learner(this);
  }

  /// Whether the clauses have a model; nothing if the work stopped.
  std::optional<bool> solve() {
    Solver.reserve(Gates.variables());
    for (; Loaded < Gates.clauses().size() && Work.spend(1); ++Loaded)
      Solver.add(Gates.clauses()[Loaded]);
    int Status = Work.isOver() ? 0 : Solver.solve();
    return Status == 0 ? std::nullopt : std::optional(Status == 10);
  }
  bool isHigh(Literal L) { return (Solver.val(std::abs(L)) > 0) == (L > 0); }

private:
  bool terminate() override { return Work.isOver(); }
  bool learning(int) override {
    Work.spend(TicksPerConflict);
    return false;
  }
  void learn(int) override {}

  const ClauseList &Gates;
  Effort &Work;
  uint64_t TicksPerConflict;
  CaDiCaL::Solver Solver;
  size_t Loaded = 0;
};

} // namespace unrealc::checker

#endif
