//===- Faults.h - The kinds of fault ----------------------------*- C++ -*-===//
// One table gives each fault type and duration its meaning and its wording. All
// other code goes by the fields of a row, and never asks which row it is.

#ifndef UNREALC_IR_FAULTS_H
#define UNREALC_IR_FAULTS_H

#include "unrealc/Support/LLVM.h"

namespace unrealc {

/// What a reader receives while a fault strikes its link.
struct Effect {
  enum Origin : uint8_t {
    Written,   ///< What the writer wrote, Delay steps before.
    Delivered, ///< What the link carried, Delay steps before; at least 1.
    Silence,
    Anything,
  };
  Origin From;
  unsigned Delay = 0;
};

struct FaultType {
  StringRef Word;
  Effect Does;
  /// Completes "the message is ...".
  StringRef Participle;
  bool OnlyPermanent = false;
  /// Follows the error for another duration.
  StringRef Hint = "";
  /// At its first step, each reader may yet be spared. It must be permanent.
  bool Gradual = false;
  /// Of a gradual fault: completes "node[2] ...".
  StringRef Verb = "";
  /// The first version of the printed IR that has it.
  unsigned Version = 1;
};

/// Limits on when `faulty` is high. Every prefix within them extends to a fair
/// run.
struct Duration {
  enum Limit : uint8_t {
    StaysHigh = 1,
    /// High at most Fault::Bound steps in a row.
    Bounded = 2,
    OneStretch = 4,
    /// Fairness: low infinitely often.
    Recovers = 8,
    /// Fairness: high finitely often.
    Ends = 16,
  };
  StringRef Word;
  uint8_t Limits;
  unsigned Version = 1;

  bool has(Limit L) const { return (Limits & L) != 0; }
};

ArrayRef<FaultType> faultTypes();
ArrayRef<Duration> durations();
/// These give null if there is none.
const FaultType *findFaultType(StringRef Word);
const Duration *findDuration(StringRef Word, bool HasBound);
/// The duration of a fault that states none.
const Duration &permanent();
/// That of the faults of a budget for each step, which has no word.
const Duration &memoryless();
/// "'byzantine', 'omission' or ...".
std::string faultTypeWords();

} // namespace unrealc

#endif // UNREALC_IR_FAULTS_H
