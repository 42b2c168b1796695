//===- Spelling.cpp - The names of kinds, for every medium ----------------===//

#include "unrealc/Explain/Explanation.h"

namespace unrealc {

StringRef spelling(FailureKind Kind) {
  switch (Kind) {
  case FailureKind::Contradiction:
    return "contradiction";
  case FailureKind::Foresight:
    return "foresight";
  case FailureKind::Distribution:
    return "distribution";
  case FailureKind::GivenOutputs:
    return "given-outputs";
  case FailureKind::Undetermined:
    return "undetermined";
  }
  llvm_unreachable("unknown kind of failure");
}

StringRef spelling(ConflictMember::Kind Kind) {
  switch (Kind) {
  case ConflictMember::Kind::Scenario:
    return "scenario";
  case ConflictMember::Kind::Guarantee:
    return "guarantee";
  case ConflictMember::Kind::Fault:
    return "fault";
  }
  llvm_unreachable("unknown kind of member");
}

StringRef spelling(ArgumentStep::Kind Kind) {
  switch (Kind) {
  case ArgumentStep::Kind::SameView:
    return "same-view";
  case ArgumentStep::Kind::Requirement:
    return "requirement";
  case ArgumentStep::Kind::Case:
    return "case";
  case ArgumentStep::Kind::Contradiction:
    return "contradiction";
  }
  llvm_unreachable("unknown kind of step");
}

StringRef sentenceFor(FailureKind Kind) {
  switch (Kind) {
  case FailureKind::Contradiction:
    return "The requirements contradict each other: on some inputs, no outputs "
           "meet them.";
  case FailureKind::Foresight:
    return "No process could meet the requirements even if it saw everything: "
           "only knowing inputs before it can read them might help.";
  case FailureKind::Distribution:
    return "Distribution and faults are to blame: the processes know too "
           "little.";
  case FailureKind::GivenOutputs:
    return "This defeats the given outputs: with those free, some system "
           "would survive it, though perhaps not all others.";
  case FailureKind::Undetermined:
    return "Whether a process that saw everything could do it was not decided.";
  }
  llvm_unreachable("unknown kind of failure");
}

} // namespace unrealc
