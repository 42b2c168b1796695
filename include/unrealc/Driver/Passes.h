//===- Passes.h - The table of passes ---------------------------*- C++ -*-===//

#ifndef UNREALC_DRIVER_PASSES_H
#define UNREALC_DRIVER_PASSES_H

#include "unrealc/IR/Counterexample.h"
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
  bool HoldInputs = false;
  /// Takes every link as a message of any width.
  bool Unlimited = false;
  /// The search's proof, whose runs the query is about.
  std::shared_ptr<const Counterexample> Guide;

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
  /// It runs only where restrictionsFor() says so.
  bool Restricts = false;
};

/// All passes, in the order of the pipeline.
ArrayRef<Pass> passes();

/// The passes that lead from the front end's result to \p Target, with the
/// optimisations of that stage.
std::vector<const Pass *> passesTo(Stage Target);

/// The passes that go first where a query is made of \p Arch. The last may lead
/// to the QPTL IR by itself.
std::vector<const Pass *> restrictionsFor(const Architecture &Arch,
                                          const PassOptions &Options);

/// The flags that ask for the restrictions of \p Options, each after a blank.
std::string restrictionFlags(const PassOptions &Options);

/// The flags that repeat a query of the stage \p Target.
std::string flagsOf(const PassOptions &Options, Stage Target);

/// One more than the furthest offset that a formula of \p M names.
unsigned defaultDepth(const Module &M);

} // namespace unrealc

#endif // UNREALC_DRIVER_PASSES_H
