//===- ClauseSolver.h - CaDiCaL on a list of clauses ------------*- C++ -*-===//

#ifndef UNREALC_LIB_CHECK_CLAUSESOLVER_H
#define UNREALC_LIB_CHECK_CLAUSESOLVER_H

#include "ClauseList.h"
#include "unrealc/Support/Effort.h"
#include "unrealc/Support/Log.h"
#include <cadical.hpp>

namespace unrealc::checker {

class ClauseSolver : CaDiCaL::Terminator, CaDiCaL::Learner {
public:
  /// \p Gates may grow between calls.
  ClauseSolver(const ClauseList &Gates, Effort &Work, uint64_t AuditTicks)
      : Gates(Gates), Work(Work), AuditEnds(Work.spent() + AuditTicks) {
    start(AuditTicks > 0);
  }

  /// Whether the clauses have a model of \p Assumed; nothing if the work
  /// stopped.
  std::optional<bool> solve(ArrayRef<Literal> Assumed = {}) {
    int Status = loadAndSolve(Assumed);
    if (Status == 0 && hasOutrunAudit()) {
      start(/*Audits=*/false);
      Status = loadAndSolve(Assumed);
    }
    if (Status == 20 && Solver->get("check") && Assumed.empty())
      logProgress("the SAT solver has checked its own proof");
    return Status == 0 ? std::nullopt : std::optional(Status == 10);
  }
  bool isHigh(Literal L) { return (Solver->val(std::abs(L)) > 0) == (L > 0); }

private:
  void start(bool Audits) {
    Solver.emplace();
    Solver->set("quiet", 1);
    Solver->set("profile", 0);
    Solver->set("lucky", 0);
    // That would solve each query with assumptions again, and talk about it.
    Solver->set("checkfailed", 0);
    Solver->set("check", Audits ? 1 : 0);
    Solver->connect_terminator(this);
    Solver->connect_learner(this);
    IsAudited = Audits;
    Loaded = 0;
  }
  int loadAndSolve(ArrayRef<Literal> Assumed) {
    Solver->reserve(Gates.variables());
    for (;
         Loaded < Gates.clauses().size() && Work.spend(1) && !hasOutrunAudit();
         ++Loaded)
      Solver->add(Gates.clauses()[Loaded]);
    if (terminate() || !Work.spend(Assumed.empty() ? 0 : 300))
      return 0;
    for (Literal L : Assumed)
      Solver->assume(L);
    return Solver->solve();
  }
  bool hasOutrunAudit() const { return IsAudited && Work.spent() > AuditEnds; }

  bool terminate() override { return Work.isOver() || hasOutrunAudit(); }
  bool learning(int) override {
    Work.spend(1000 + Gates.variables() / 4);
    return false;
  }
  void learn(int) override {}

  const ClauseList &Gates;
  Effort &Work;

  uint64_t AuditEnds;
  bool IsAudited = false;
  std::optional<CaDiCaL::Solver> Solver;
  size_t Loaded = 0;
};

} // namespace unrealc::checker

#endif
