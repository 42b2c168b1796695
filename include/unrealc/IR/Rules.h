//===- Rules.h - Questions about given outputs ------------------*- C++ -*-===//

#ifndef UNREALC_IR_RULES_H
#define UNREALC_IR_RULES_H

#include "unrealc/IR/Architecture.h"
#include "unrealc/IR/Walk.h"

namespace unrealc {

/// As Architecture::nameOf(), but a variable goes without its suffix.
StringRef userName(const Architecture &Arch, SignalId Id);

/// A word whose rule needs its own value of the same step, or NoIndex.
SignalId findCycleOfRules(const Architecture &Arch);

/// For each bit that \p From reads or writes, the one in its position of \p To.
DenseMap<SignalId, SignalId> portsByPosition(const Process &From,
                                             const Process &To);

/// Compares formulas up to the order of operands, and changes no Context.
class OperandSorter {
public:
  bool areAlike(Formula A, Formula B) { return sorted(A) == sorted(B); }

private:
  Formula sorted(Formula Root);

  Context Scratch;
  BottomUp<Formula> Walk;
};

} // namespace unrealc

#endif
