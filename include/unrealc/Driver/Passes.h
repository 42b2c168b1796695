//===- Passes.h - The table of passes ---------------------------*- C++ -*-===//

#ifndef UNREALC_DRIVER_PASSES_H
#define UNREALC_DRIVER_PASSES_H

#include "unrealc/IR/Module.h"
#include "unrealc/Transforms/ExpandBranches.h"
#include "unrealc/Transforms/QbfPasses.h"

namespace unrealc {

/// How far a module has been lowered. Two routes leave Qptl: to Cnf and to
/// Ws1s.
enum class Stage { Source, Partitioned, Ranked, Qptl, Qbf, Cnf, S1s, Ws1s };

Stage stageOf(const Module &M);

/// "the QPTL IR".
StringRef describe(Stage S);

/// What the user chose. A bound that is not set has its default, or is for the
/// back end to grow.
struct PassOptions {
  std::optional<unsigned> Depth;
  std::optional<unsigned> Paths;
  std::optional<std::vector<Branching>> Branches;
  bool Interleave = false;

  bool FixStart = true;
  bool Prune = true;
  bool PruneQbf = true;
  bool ShareStart = true;
  bool ShareGates = true;
  TseitinOptions Tseitin;
};

struct Pass {
  StringRef Name;
  StringRef Description;
  /// It takes the stages from First to Last.
  Stage First, Last;
  Error (*Run)(Module &, const PassOptions &);
  /// The option that turns it off, if it is an optimisation.
  bool PassOptions::*Enabled = nullptr;
  /// Whether signals that `-branch` may name can be gone after it.
  bool DropsNames = false;
};

/// All passes, in the order of the pipeline.
ArrayRef<Pass> passes();

/// The passes that lead from the front end's result to \p Target, with the
/// optimisations of that stage.
std::vector<const Pass *> passesTo(Stage Target);

/// One more than the furthest offset that a formula of \p M names.
unsigned defaultDepth(const Module &M);

} // namespace unrealc

#endif // UNREALC_DRIVER_PASSES_H
