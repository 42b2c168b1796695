//===- QueryFamily.h - Queries whose bounds grow ----------------*- C++ -*-===//

#ifndef UNREALC_LIB_DRIVER_BACKENDS_QUERYFAMILY_H
#define UNREALC_LIB_DRIVER_BACKENDS_QUERYFAMILY_H

#include "unrealc/Driver/Backends.h"
#include "unrealc/Solver/BoundSchedule.h"

namespace unrealc {

/// A solver for queries that count only what a prefix settles.
struct PrefixSolver {
  StringRef Name;
  Stage Takes;
  Expected<Answer> (*Ask)(const Module &, const SolverOptions &);
};

/// The queries with one set of restrictions, whose other bounds grow.
class QueryFamily {
public:
  /// The user's own has no \p HeadStart; the others wait for that long.
  QueryFamily(const Task &Work, PrefixSolver Solver, PassOptions Given,
              double HeadStart);

  /// Asks one query, for at most \p Seconds. Gives its flags if it is true.
  Expected<std::optional<std::string>> tryNext(double Seconds, bool IsAlone);
  void report(std::vector<std::string> &Reasons) const;
  unsigned greatestDepth() const { return Most.Depth; }

  /// With the head start that the others have.
  double Spent;
  bool IsDone = false;

private:
  Bounds leastBounds() const;
  Bounds mostBounds() const;
  PassOptions optionsFor(const Bounds &Within) const;
  Expected<Module> compile(const Bounds &Within);
  Expected<Answer> ask(const Module &Query, double Seconds);
  void record(const Bounds &Within, Answer Reply);
  std::string flagsOf(const Bounds &Within) const {
    return unrealc::flagsOf(optionsFor(Within), Solver.Takes);
  }

  /// A WS1S query covers every depth, and does not interleave.
  bool isUnrolled() const { return Solver.Takes == Stage::Cnf; }

  bool IsUsers;
  const Task &Work;
  PrefixSolver Solver;
  PassOptions Given;
  /// As far as all its queries are lowered alike.
  Module Start;
  bool IsRestricted = !restrictionsFor(Work.Arch, Given).empty();
  Bounds Least, Most;
  BoundSchedule Schedule;
  /// The greatest bounds whose query is false.
  std::vector<Bounds> Cleared;
  /// The least bounds that ran out of time, memory, or room in a query.
  std::vector<Bounds> TooSlow, TooHungry, TooLarge;
};

} // namespace unrealc

#endif
