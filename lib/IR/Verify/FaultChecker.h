//===- FaultChecker.h - Verifying faults and budgets ------------*- C++ -*-===//

#ifndef UNREALC_LIB_IR_VERIFY_FAULTCHECKER_H
#define UNREALC_LIB_IR_VERIFY_FAULTCHECKER_H

#include "Checks.h"
#include "unrealc/IR/Architecture.h"

namespace unrealc {

/// Checks the scenarios of one architecture, whose wires are valid.
class FaultChecker {
public:
  explicit FaultChecker(const Architecture &Arch) : Arch(Arch) {}

  Flaw check(const Scenario &S);

private:
  Flaw fault(const Scenario &S, const Fault &F);
  Flaw budgets(const Scenario &S) const;
  Flaw strikes(const Scenario &S) const;
  Flaw claim(SignalId Bit, SignalId Owner, bool IsPick);
  std::string name(SignalId Id) const;

  const Architecture &Arch;
  /// By control bit: the `faulty` that it belongs to, in all scenarios.
  DenseMap<SignalId, SignalId> Owners;
};

} // namespace unrealc

#endif // UNREALC_LIB_IR_VERIFY_FAULTCHECKER_H
