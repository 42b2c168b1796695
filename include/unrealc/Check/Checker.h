//===- Checker.h - Accepting or refusing a counterexample -------*- C++ -*-===//
//
// The checker is all that a verdict rests on. It shares no code with the search
// or the passes: it reads the front end's architecture, and asks a solver.

#ifndef UNREALC_CHECK_CHECKER_H
#define UNREALC_CHECK_CHECKER_H

#include "unrealc/IR/Counterexample.h"
#include "unrealc/Support/Deadline.h"

namespace unrealc {

struct CheckOptions {
  /// May be null.
  const Deadline *Limit = nullptr;
  /// If set, receives the SAT query as DIMACS: unsatisfiable if the proof is
  /// valid.
  raw_ostream *Dimacs = nullptr;
};

enum class Validity : uint8_t { Valid, Invalid, Undecided };

struct CheckResult {
  Validity Outcome = Validity::Undecided;
  /// Unless it is valid: what is wrong, in the user's names.
  std::string Reason;
};

/// Whether the runs of \p Proof are legal, causal, and defeat every system.
/// \p Proof may be anything, with indices out of range too.
CheckResult check(const Architecture &Arch, const Counterexample &Proof,
                  const CheckOptions &Options = {});

} // namespace unrealc

#endif // UNREALC_CHECK_CHECKER_H
