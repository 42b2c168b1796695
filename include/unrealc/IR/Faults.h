//===- Faults.h - The kinds of fault ----------------------------*- C++ -*-===//
// One table gives each fault type its meaning and its wording. All other code
// goes by the fields of a row, and never asks which row it is.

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

/// The spelling of a limit on when `faulty` is high. Model/Durations.cpp gives
/// it its meaning, and the checker has a reading of its own.
struct Duration {
  /// From the harshest to the mildest, which repairs go by.
  enum Kind : uint8_t {
    PerStep,
    Permanent,
    Intermittent,
    Temporary,
    Bounded,
    Transient
  };
  Kind What;
  StringRef Word;
  /// It takes a number of steps.
  bool HasBound = false;
  unsigned Version = 1;
};

ArrayRef<FaultType> faultTypes();
ArrayRef<Duration> durations();
/// These give null if there is none.
const FaultType *findFaultType(StringRef Word);
const Duration *findDuration(StringRef Word, bool HasBound);
/// The duration of a fault that states none.
const Duration &permanent();
/// That of the faults of a budget for each step, which has no word.
const Duration &perStep();
/// "'byzantine', 'omission' or ...".
std::string faultTypeWords();

} // namespace unrealc

#endif // UNREALC_IR_FAULTS_H
