//===- PrefixBackend.cpp - A verdict from QBF or WS1S queries -------------===//

#include "QueryFamily.h"

#include "unrealc/Driver/Backends.h"
#include "unrealc/IR/Temporal.h"
#include "unrealc/Solver/ExternalSolver.h"
#include "unrealc/Support/Stopwatch.h"
#include "unrealc/Transforms/CompareViews.h"

#include "llvm/Support/Format.h"

#include <list>

using namespace unrealc;

/// Most files need no restriction, and their flags are then the plain ones.
constexpr double PlainHeadStart = 0.4;

/// The user's, and if that gives no bounds, cheaper ones. Each only restricts
/// the environment or strengthens the system.
static std::list<QueryFamily> familiesFor(const Task &Work,
                                          PrefixSolver Solver) {
  const PassOptions &Given = Work.Lowering;
  std::list<QueryFamily> Families;
  Families.emplace_back(Work, Solver, Given, 0);
  if (Given.Depth || Given.Paths || Given.Branches || Given.Interleave ||
      !restrictionFlags(Given).empty() || !prefixCanRefute(Work.Arch))
    return Families;
  const Architecture &Arch = Work.Arch;
  if (!llvm::errorToBool(checkViewsCompare(Arch))) {
    PassOptions Cheap = Given;
    Cheap.Unlimited = Cheap.HoldInputs = true;
    Families.emplace_back(Work, Solver, Cheap, PlainHeadStart);
    // Where the gates are quantified can make a second of a minute, either way.
    if (Solver.Takes == Stage::Cnf &&
        std::exchange(Cheap.Tseitin.ScopeGates, false))
      Families.emplace_back(Work, Solver, Cheap, PlainHeadStart);
  }
  constexpr size_t MostFamilies = 5;
  std::vector<bool> Mentioned = Arch.mentionedSignals();
  for (SignalId Id = 0; Id < Arch.Signals.size() &&
                        Families.size() < MostFamilies && !Arch.hasMessages();
       ++Id) {
    if (Arch.Signals[Id].Kind != SignalKind::Input ||
        Arch.Signals[Id].Bit != 0 || !Mentioned[Id])
      continue;
    PassOptions Branched = Given;
    Branched.Branches = {{"", Arch.nameOf(Id).str(), 1}};
    Families.emplace_back(Work, Solver, Branched,
                          PlainHeadStart * (Families.size() - 0.5));
  }
  return Families;
}

static Expected<Conclusion> solveByPrefixes(const Task &Work,
                                            PrefixSolver Solver) {
  Stopwatch Clock;
  double Timeout = Work.Solving.Solver.Limits.Seconds;
  std::list<QueryFamily> Families = familiesFor(Work, Solver);
  warnOfUnsettled(Work.Arch, Families.front().greatestDepth(), Work.Diags);
  while (Clock.seconds() < Timeout) {
    QueryFamily &Due = *std::min_element(
        Families.begin(), Families.end(),
        [](const QueryFamily &A, const QueryFamily &B) {
          return std::pair(A.IsDone, A.Spent) < std::pair(B.IsDone, B.Spent);
        });
    if (Due.IsDone)
      break;
    auto Flags = Due.tryNext(Timeout - Clock.seconds(), Families.size() == 1);
    if (!Flags)
      return Flags.takeError();
    if (*Flags)
      return Finding(SolversWord(),
                     {Solver.Name.str() +
                      " found that every implementation fails within " +
                      **Flags + "."});
  }
  Finding Unknown;
  for (const QueryFamily &Family : Families)
    Family.report(Unknown.Reasons);
  llvm::raw_string_ostream OS(Unknown.Reasons.emplace_back());
  if (Clock.seconds() >= Timeout)
    OS << "The time is up (-timeout=" << llvm::format("%g", Timeout) << "). ";
  OS << (Work.Lowering.Guide ? "The search has a checked proof, which the "
                               "solver did not confirm."
         : prefixCanRefute(Work.Arch)
             ? "The specification may be realizable, or need other bounds."
             : "No finite prefix breaks a guarantee, so no bounds would help.");
  return Unknown;
}

Expected<Conclusion> unrealc::solveWithDepQbf(const Task &Work) {
  auto Ask = [](const Module &Query, const SolverOptions &Options) {
    return askDepQbf(std::get<Cnf>(Query), Options);
  };
  return solveByPrefixes(Work, {"DepQBF", Stage::Cnf, Ask});
}

Expected<Conclusion> unrealc::solveWithMona(const Task &Work) {
  if (!Work.Lowering.Guide && (Work.Lowering.Depth || Work.Solving.MaxDepth ||
                               Work.Lowering.Interleave))
    return makeError("-solver=mona covers every depth at once, so it takes no "
                     "-depth, -max-depth or -interleave");
  auto Ask = [](const Module &Query, const SolverOptions &Options) {
    return askMona(std::get<S1sQuery>(Query), Options);
  };
  return solveByPrefixes(Work, {"MONA", Stage::Ws1s, Ask});
}
