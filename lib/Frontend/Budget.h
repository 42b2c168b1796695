//===- Budget.h - The work that expansion may do ----------------*- C++ -*-===//

#ifndef UNREALC_LIB_FRONTEND_BUDGET_H
#define UNREALC_LIB_FRONTEND_BUDGET_H

#include "unrealc/Support/Diagnostics.h"
#include "unrealc/Support/Limits.h"

namespace unrealc {

/// Counts work against limits::Expansion, which bounds both time and memory.
/// Once it is stopped, every request fails, and so all loops end.
class Budget {
public:
  /// Prices, roughly in bytes kept or nanoseconds spent.
  enum Cost : int64_t {
    Arithmetic = 2,
    Step = 8, ///< The unit of limits::Expansion.
    Record = 16 * Step,
    WholeScenario = 128 * Step,
  };

  explicit Budget(Diagnostics &Diags)
      : Diags(Diags), Bytes(Diags.file() ? Diags.file()->text().size() : 0) {}

  /// Whether the work may be done. If not, an error has been reported.
  bool spend(int64_t Amount, SourceRange Range) {
    Left -= Amount;
    if (LLVM_LIKELY(Left >= 0))
      return true;
    exhaust(Range);
    return false;
  }

  /// Whether a specification may have \p Count signals. If not, it stops.
  bool allowsSignals(uint64_t Count, SourceRange Range);
  /// Likewise for distinct subformulas.
  bool allowsSubformulas(uint64_t Count, SourceRange Range);

  /// Reports an error after which going on is pointless.
  void stop(SourceRange Range, const Twine &Message);

private:
  void exhaust(SourceRange Range);

  Diagnostics &Diags;
  uint64_t Bytes;
  int64_t Left = (limits::Expansion + limits::ExpansionPerByte * Bytes) * Step;
  bool Stopped = false;
};

} // namespace unrealc

#endif // UNREALC_LIB_FRONTEND_BUDGET_H
