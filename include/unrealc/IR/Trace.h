//===- Trace.h - One run of a given protocol --------------------*- C++ -*-===//

#ifndef UNREALC_IR_TRACE_H
#define UNREALC_IR_TRACE_H

#include "unrealc/IR/Counterexample.h"
#include <llvm/ADT/BitVector.h>

namespace unrealc {

/// All that happens on one run of a design whose outputs are all given.
struct Trace {
  /// An index into Architecture::Scenarios.
  unsigned Scenario = 0;
  /// By step and signal.
  std::vector<llvm::BitVector> Steps;
  /// If set, the steps from this one on repeat for ever.
  std::optional<unsigned> LoopStart;

  unsigned code(const Architecture &Arch, SignalId Word, unsigned Step) const;
  /// Enters the loop as early as can be.
  void foldLoop();
};

} // namespace unrealc

#endif
