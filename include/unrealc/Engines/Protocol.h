//===- Protocol.h - A protocol that we have made ----------------*- C++ -*-===//

#ifndef UNREALC_ENGINES_PROTOCOL_H
#define UNREALC_ENGINES_PROTOCOL_H

#include "unrealc/Engines/Expr.h"
#include <llvm/ADT/StringSet.h>
#include <set>

namespace unrealc::synthesis {

struct Assignment {
  /// An output or a variable.
  SignalId Word = NoIndex;
  Expr Value;
  /// As in a Rule.
  bool IsNow = false;
  unsigned Start = 0;
};

/// A specification, and rules for all outputs that it leaves free.
struct Protocol {
  /// \p TypeOf gives the type for each channel of messages, in order.
  Protocol(const Architecture &Specification, function_ref<ValueType()> TypeOf);

  /// A new variable of \p Process, whose name starts with \p Stem.
  SignalId addVariable(unsigned Process, StringRef Stem, const ValueType &Type);
  /// Gives Arch the rules of the assignments, which makes it closed.
  void install();
  /// Those for outputs, and for the variables that they need.
  std::vector<Assignment> neededAssignments() const;
  /// Whether the specification has an enumerator or a signal \p Stem, with any
  /// subscripts.
  bool hasStem(StringRef Stem) const { return Stems.contains(Stem); }

  /// With a Context of its own.
  Architecture Arch;
  /// By signal: whether the specification has it as a message.
  std::vector<bool> WasMessage;
  std::vector<Assignment> Assignments;

private:
  /// Of all enumerators and signals, without their subscripts.
  llvm::StringSet<> Stems;
  std::set<std::pair<unsigned, std::string>> Variables;
};

/// Whether to use `for`, `count` and `max`. A file's own names can be in their
/// way.
enum class Style : uint8_t { Compact, Plain };
/// As `implement` statements.
std::string printProtocol(const Protocol &P, Style How);

/// A sentence on the state of each process and the width of each message.
std::string describeSize(const Protocol &P);

} // namespace unrealc::synthesis

#endif
