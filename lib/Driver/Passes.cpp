//===- Passes.cpp - The table of passes -----------------------------------===//

#include "unrealc/Driver/Passes.h"
#include "unrealc/Engines/FollowProof.h"
#include "unrealc/IR/Temporal.h"
#include "unrealc/Support/Limits.h"
#include "unrealc/Transforms/ArchitecturePasses.h"
#include "unrealc/Transforms/CompareViews.h"
#include "unrealc/Transforms/S1sPasses.h"
#include "llvm/ADT/StringExtras.h"

using namespace unrealc;

Stage unrealc::stageOf(const Module &M) {
  struct {
    Stage operator()(const Architecture &Arch) {
      if (!Arch.Partitioned)
        return Stage::Source;
      return Arch.HasDeps ? Stage::Ranked : Stage::Partitioned;
    }
    Stage operator()(const QptlQuery &) { return Stage::Qptl; }
    Stage operator()(const Qbf &) { return Stage::Qbf; }
    Stage operator()(const Cnf &) { return Stage::Cnf; }
    Stage operator()(const S1sQuery &Query) {
      return Query.Weak ? Stage::Ws1s : Stage::S1s;
    }
  } Classify;
  return std::visit(Classify, M);
}

StringRef unrealc::describe(Stage S) {
  switch (S) {
  case Stage::Source:
    return "the architecture IR before 'partition'";
  case Stage::Partitioned:
    return "the architecture IR after 'partition'";
  case Stage::Ranked:
    return "the architecture IR after 'deps'";
  case Stage::Qptl:
    return "the QPTL IR";
  case Stage::Qbf:
    return "the QBF IR";
  case Stage::Cnf:
    return "QDIMACS";
  case Stage::S1s:
    return "the S1S IR";
  case Stage::Ws1s:
    return "the WS1S IR";
  }
  llvm_unreachable("unknown stage");
}

unsigned unrealc::defaultDepth(const Module &M) {
  std::vector<Formula> Roots;
  if (const auto *Arch = std::get_if<Architecture>(&M))
    Roots = Arch->requirements();
  if (const auto *Query = std::get_if<QptlQuery>(&M))
    for (const Group &G : Query->Groups)
      for (const Violation &V : G.Violations)
        Roots.push_back(V.Broken);
  return std::min<uint64_t>(reachOf(Roots).Offset, limits::LookAhead) + 1;
}

/// A pass that changes an IR in place and has no options.
template <typename IR, void (*Transform)(IR &)>
static Error inPlace(Module &M, const PassOptions &) {
  Transform(std::get<IR>(M));
  return Error::success();
}

template <typename IR> static Error replace(Module &M, Expected<IR> Lowered) {
  if (!Lowered)
    return Lowered.takeError();
  M = std::move(*Lowered);
  return Error::success();
}

static Error runPartition(Module &M, const PassOptions &Options) {
  if (Error Failure = refuseMessages(std::get<Architecture>(M)))
    return Failure;
  partition(std::get<Architecture>(M), Options.ShareGates);
  return Error::success();
}

static Error runExpandBranches(Module &M, const PassOptions &Options) {
  RunBounds Runs;
  Runs.Paths = Options.Paths.value_or(Runs.Paths);
  Runs.Branches = Options.Branches;
  return replace(M, expandBranches(std::get<Architecture>(M), Runs));
}

static Error runCompareViews(Module &M, const PassOptions &Options) {
  if (Options.Branches)
    return makeError(
        "a query over messages of any width takes -paths, not -branch");
  return replace(M, compareViews(std::get<Architecture>(M),
                                 Options.Paths.value_or(RunBounds().Paths),
                                 Options.HoldInputs));
}

static Error runFollowProof(Module &M, const PassOptions &Options) {
  if (!Options.Guide)
    return makeError(
        "pass 'follow-proof' needs a proof: use 'unrealc -guided'");
  M = followProof(std::get<Architecture>(M), *Options.Guide);
  return Error::success();
}

static Error runUnroll(Module &M, const PassOptions &Options) {
  UnrollOptions Unroll;
  Unroll.Depth = Options.Depth ? *Options.Depth : defaultDepth(M);
  Unroll.ShareStart = Options.ShareStart;
  Unroll.Interleave = Options.Interleave;
  return replace(M, unroll(std::get<QptlQuery>(M), Unroll));
}

static Error runTseitin(Module &M, const PassOptions &Options) {
  M = tseitin(std::get<Qbf>(M), Options.Tseitin);
  return Error::success();
}

static Error runLowerToS1s(Module &M, const PassOptions &) {
  M = lowerToS1s(std::get<QptlQuery>(M));
  return Error::success();
}

ArrayRef<Pass> unrealc::passes() {
  static const Pass Table[] = {
      {"hold-inputs", "Keep each input at its first value", Stage::Source,
       Stage::Source, inPlace<Architecture, holdInputs>, nullptr, false,
       /*Restricts=*/true},
      {"thin-equalities", "Drop equalities that others imply", Stage::Source,
       Stage::Source, inPlace<Architecture, thinEqualities>, nullptr, false,
       /*Restricts=*/true},
      {"compare-views", "Ask about messages of any width", Stage::Source,
       Stage::Source, runCompareViews, nullptr, false, /*Restricts=*/true},
      {"follow-proof", "Ask about the runs of the search's proof",
       Stage::Source, Stage::Source, runFollowProof, nullptr, false,
       /*Restricts=*/true},
      {"fix-start", "Fix outputs that tell nothing at step 0", Stage::Source,
       Stage::Source, inPlace<Architecture, fixStart>, &PassOptions::FixStart},
      {"partition", "Define each link once, over selectors", Stage::Source,
       Stage::Source, runPartition},
      {"deps", "Find what can reach each process", Stage::Partitioned,
       Stage::Ranked, inPlace<Architecture, computeDeps>},
      {"prune", "Drop what can reach no formula", Stage::Partitioned,
       Stage::Ranked, inPlace<Architecture, prune>, &PassOptions::Prune,
       /*DropsNames=*/true},
      {"expand-branches", "Copy the signals for each run", Stage::Ranked,
       Stage::Ranked, runExpandBranches, nullptr, /*DropsNames=*/true},
      {"unroll", "Expand the first steps", Stage::Qptl, Stage::Qptl, runUnroll},
      {"prune-qbf", "Drop what cannot reach the goal", Stage::Qbf, Stage::Qbf,
       inPlace<Qbf, pruneQbf>, &PassOptions::PruneQbf},
      {"tseitin", "Turn the circuit into clauses", Stage::Qbf, Stage::Qbf,
       runTseitin},
      {"lower-to-s1s", "Turn sequences into sets of steps", Stage::Qptl,
       Stage::Qptl, runLowerToS1s},
      {"tie-selectors", "Merge selectors that fail together", Stage::S1s,
       Stage::S1s, inPlace<S1sQuery, tieSelectors>},
      {"weaken", "Count only what a horizon settles", Stage::S1s, Stage::S1s,
       inPlace<S1sQuery, weaken>},
  };
  return Table;
}

std::vector<const Pass *> unrealc::passesTo(Stage Target) {
  std::vector<const Pass *> Route;
  if (Target == Stage::Source)
    return Route;
  for (const Pass &P : passes()) {
    bool OnQbfRoute = P.Run == runUnroll || P.First == Stage::Qbf;
    if (P.Restricts || (OnQbfRoute && Target >= Stage::S1s))
      continue;
    if (P.Run == runLowerToS1s && Target < Stage::S1s)
      break;
    if (P.First > Target || (P.First == Target && !P.Enabled))
      break;
    Route.push_back(&P);
  }
  return Route;
}

std::vector<const Pass *> unrealc::restrictionsFor(const Architecture &Arch,
                                                   const PassOptions &Options) {
  auto Running = [](decltype(Pass::Run) Run) {
    return llvm::find_if(passes(), [&](const Pass &P) { return P.Run == Run; });
  };
  const Pass *Thin = Running(inPlace<Architecture, thinEqualities>);
  if (Options.Guide)
    return {Thin, Running(runFollowProof)};
  std::vector<const Pass *> First;
  if (Options.HoldInputs)
    First.push_back(Running(inPlace<Architecture, holdInputs>));
  if (Options.Unlimited || llvm::errorToBool(refuseMessages(Arch)))
    First.insert(First.end(), {Thin, Running(runCompareViews)});
  return First;
}

std::string unrealc::restrictionFlags(const PassOptions &Options) {
  return std::string(Options.Guide ? " -guided" : "") +
         (Options.Unlimited ? " -unlimited" : "") +
         (Options.HoldInputs ? " -hold-inputs" : "") +
         (Options.Unlimited && !Options.Tseitin.ScopeGates ? " -no-gate-scoping"
                                                           : "");
}

std::string unrealc::flagsOf(const PassOptions &Options, Stage Target) {
  if (Options.Guide)
    return "-guided";
  std::string Runs =
      "-paths=" + std::to_string(Options.Paths.value_or(RunBounds().Paths));
  if (Options.Branches) {
    std::vector<std::string> Items;
    for (const Branching &B : *Options.Branches)
      Items.push_back(B.Scenario + (B.Scenario.empty() ? "" : ".") + B.Subject +
                      "=" + std::to_string(B.Exponent));
    Runs = "-branch=" + llvm::join(Items, ",");
  }
  return (Target == Stage::Cnf
              ? "-depth=" + std::to_string(*Options.Depth) + " "
              : "") +
         Runs + (Options.Interleave ? " -interleave" : "") +
         restrictionFlags(Options);
}
