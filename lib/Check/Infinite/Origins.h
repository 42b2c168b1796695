//===- Origins.h - Whether a machine is a legal environment -----*- C++ -*-===//

#ifndef UNREALC_LIB_CHECK_INFINITE_ORIGINS_H
#define UNREALC_LIB_CHECK_INFINITE_ORIGINS_H

#include "unrealc/Check/Checker.h"

namespace unrealc::checker {

/// Where a value comes from in one state, once copies and wires are followed.
/// A cell is a signal on a run: Run * Signals + Signal.
struct Origin {
  /// An output if Delay is 0. NoIndex is the constant low.
  unsigned Cell = NoIndex;
  unsigned Delay = 0;
  bool Inverted = false;
};

/// By state and cell.
using Origins = std::vector<std::vector<Origin>>;

/// Stops \p Work unless, in every state, exactly one transition applies and no
/// value depends on itself. \p Proof has passed validate().
Origins traceMachine(const Architecture &Arch, const Counterexample &Proof,
                     Effort &Work);

} // namespace unrealc::checker

#endif // UNREALC_LIB_CHECK_INFINITE_ORIGINS_H
