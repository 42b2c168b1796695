//===- Checker.h - Accepting or refusing a counterexample -------*- C++ -*-===//
//
// The checker is all that a verdict rests on. It shares no code with the search
// or the passes: it reads the front end's architecture, and asks a solver.

#ifndef UNREALC_CHECK_CHECKER_H
#define UNREALC_CHECK_CHECKER_H

#include "unrealc/IR/Counterexample.h"
#include "unrealc/Support/Effort.h"

namespace unrealc {

enum class Validity : uint8_t { Valid, Invalid, Undecided };

struct CheckResult {
  Validity Outcome = Validity::Undecided;
  /// Unless it is valid: what is wrong, in the user's names.
  std::string Reason;
  /// For a legal infinite proof that a system survives: what that system does.
  /// It is consistent, on every run, in each output that the formula of any
  /// scenario reads, directly or through a link.
  std::optional<Behaviour> Survivor = std::nullopt;
};

/// Whether the runs of \p Proof are legal, causal, and defeat every system.
/// \p Proof may be anything, with indices out of range too. \p Dimacs, if
/// set, receives the SAT query: unsatisfiable if the proof is valid.
CheckResult check(const Architecture &Arch, const Counterexample &Proof,
                  Effort Allowed, raw_ostream *Dimacs = nullptr);

} // namespace unrealc

#endif // UNREALC_CHECK_CHECKER_H
