//===- Checker.h - Accepting or refusing a proof or a protocol --*- C++ -*-===//
// The checker is all that a verdict rests on. It shares no code with the model,
// the engines or the passes: it reads the front end's architecture, and asks a
// solver.

#ifndef UNREALC_CHECK_CHECKER_H
#define UNREALC_CHECK_CHECKER_H

#include "unrealc/IR/Invariant.h"
#include "unrealc/IR/Proof.h"
#include "unrealc/IR/Trace.h"
#include "unrealc/Support/Effort.h"

namespace unrealc {

enum class Validity : uint8_t { Valid, Invalid, Undecided };

struct CheckOptions {
  /// CaDiCaL checks each clause that it learns, and aborts on a wrong one. That
  /// takes it up to twice as long, so a query that needs more than these ticks
  /// starts again without.
  uint64_t AuditTicks = 0;
  /// Receives the SAT query of finite runs, which is unsatisfiable if they are
  /// a proof.
  raw_ostream *Dimacs = nullptr;

  /// An audit that costs at most a tenth of a run that has taken \p Ticks.
  static CheckOptions after(uint64_t Ticks) { return {100'000 + Ticks / 20}; }
};

struct CheckResult;
template <typename T> struct Judgement;
using ProtocolResult = Judgement<Architecture>;
using GoalResult = Judgement<Goal>;
template <typename T> class Checked;

/// Whether the runs of \p Claim are legal, causal, and defeat every system.
/// \p Claim may be anything, with indices out of range too.
CheckResult check(const Architecture &Arch, const Proof &Claim, Effort Work,
                  CheckOptions Options = {});

/// Whether the rules of \p Arch, which is verified, give every output, keep to
/// their types and meet each scenario's formula on each of its fair runs.
/// What \p Known has of that is not checked again.
ProtocolResult checkProtocol(const Architecture &Arch, Effort Work,
                             CheckOptions Options = {},
                             ArrayRef<Checked<Goal>> Known = {});

/// The same for one goal, exactly and with no help.
GoalResult checkGoal(const Architecture &Arch, const Goal &Of, Effort Work,
                     CheckOptions Options = {});

/// Whether \p Claim, which may be anything, shows its goal. This takes no
/// search.
GoalResult checkInvariant(const Architecture &Arch, const Invariant &Claim,
                          Effort Work, CheckOptions Options = {});

/// A Proof, a Goal or a closed Architecture that the checker has accepted.
/// Nothing else can make one or change one, and every verdict takes one.
template <typename T> class Checked {
public:
  const T &operator*() const { return *Value; }
  const T *operator->() const { return Value.get(); }
  /// Whether it was checked against this very object.
  bool isAbout(const Architecture &Arch) const { return &Arch == About; }

private:
  Checked(const Architecture &Arch, const T &Accepted)
      : About(&Arch), Value(std::make_shared<const T>(Accepted)) {}
  friend CheckResult check(const Architecture &, const Proof &, Effort,
                           CheckOptions);
  friend ProtocolResult checkProtocol(const Architecture &, Effort,
                                      CheckOptions, ArrayRef<Checked<Goal>>);
  friend GoalResult checkGoal(const Architecture &, const Goal &, Effort,
                              CheckOptions);
  friend GoalResult checkInvariant(const Architecture &, const Invariant &,
                                   Effort, CheckOptions);

  const Architecture *About;
  std::shared_ptr<const T> Value;
};

struct CheckResult {
  Validity Outcome = Validity::Undecided;
  /// Unless it is valid: what is wrong, in the user's names.
  std::string Reason;
  /// For a legal infinite proof that a system survives: what that system does.
  /// It is consistent, on every run, in each output that the formula of any
  /// scenario reads, directly or through a link.
  std::optional<Behaviour> Survivor = std::nullopt;
  /// If a whole proof is valid.
  std::optional<Checked<Proof>> Accepted = std::nullopt;
};

template <typename T> struct Judgement {
  Validity Outcome = Validity::Undecided;
  /// Unless it is valid: what is wrong, in the user's names.
  std::string Reason;
  /// A fair run that violates its scenario's formula, or a prefix that settles
  /// that. An invalid protocol has none only if it leaves a type.
  std::optional<Trace> Broken = std::nullopt;
  /// If it is valid.
  std::optional<Checked<T>> Accepted = std::nullopt;
};

} // namespace unrealc

#endif // UNREALC_CHECK_CHECKER_H
