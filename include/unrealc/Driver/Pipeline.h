//===- Pipeline.h - Run passes and show their work --------------*- C++ -*-===//

#ifndef UNREALC_DRIVER_PIPELINE_H
#define UNREALC_DRIVER_PIPELINE_H

#include "unrealc/Driver/Passes.h"

#include "llvm/ADT/MapVector.h"

namespace unrealc {

/// What to show of the passes' work.
struct TraceOptions {
  bool PrintAfterAll = false;
  std::vector<const Pass *> PrintAfter;
  bool TimePasses = false;
  bool Statistics = false;
};

/// Runs passes for one specification, and verifies the result of each.
class Pipeline {
public:
  Pipeline(TraceOptions Trace, raw_ostream &OS)
      : Trace(std::move(Trace)), OS(OS) {}

  /// Fails if a pass does not take the stage that it is given.
  Error run(ArrayRef<const Pass *> Passes, Module &M,
            const PassOptions &Options);

  /// Runs those passes on the way to \p Target that \p M has not been through.
  Error lower(Module &M, Stage Target, const PassOptions &Options);

  /// Adds to the time shown for \p Name, which need not be a pass.
  void charge(StringRef Name, double Seconds) { Times[Name] += Seconds; }

  /// Prints the times, if they were asked for.
  void printTimes() const;

private:
  Error runOne(const Pass &P, Module &M, const PassOptions &Options);
  void show(const Pass &P, const Module &M) const;

  TraceOptions Trace;
  raw_ostream &OS;
  llvm::MapVector<StringRef, double> Times;
  bool BranchesChecked = false;
};

} // namespace unrealc

#endif // UNREALC_DRIVER_PIPELINE_H
