//===- Protocol.h - Accepting or refusing a protocol ------------*- C++ -*-===//

#ifndef UNREALC_CHECK_PROTOCOL_H
#define UNREALC_CHECK_PROTOCOL_H

#include "unrealc/Check/Checker.h"
#include "unrealc/IR/Trace.h"

namespace unrealc {

struct ProtocolResult {
  Validity Outcome = Validity::Undecided;
  /// Unless it is valid: what is wrong, in the user's names.
  std::string Reason;
  /// A fair run that violates its scenario's formula, or a prefix that settles
  /// that. An invalid protocol has none only if it leaves a type.
  std::optional<Trace> Broken = std::nullopt;
};

/// Whether the rules of \p Arch, which is closed and verified, keep to their
/// types and meet each scenario's formula on each of its fair runs.
ProtocolResult checkProtocol(const Architecture &Arch, Effort Work);

} // namespace unrealc

#endif
