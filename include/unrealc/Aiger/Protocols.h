//===- Protocols.h - Protocols as AIGER circuits ----------------*- C++ -*-===//

#ifndef UNREALC_AIGER_PROTOCOLS_H
#define UNREALC_AIGER_PROTOCOLS_H

#include "unrealc/IR/Architecture.h"
#include "unrealc/Support/Deadline.h"
#include "unrealc/Support/Diagnostics.h"
#include <optional>

namespace unrealc {

/// Whether \p Text starts as a circuit does, or as a SYNTCOMP answer.
bool looksLikeAiger(StringRef Text);

/// \p Spec, not partitioned, with its free outputs given by the circuit in the
/// file of \p Diags: closed and verified. Latches become variables. Nothing
/// after an error, which is reported.
std::optional<Architecture>
readAigerProtocol(const Architecture &Spec, Diagnostics &Diags,
                  const Deadline &Limit = Deadline());

/// Writes the rules that \p Closed has for the outputs that \p Spec leaves
/// free. \p Closed is the same file with a protocol; neither is partitioned.
void writeAigerProtocol(const Architecture &Spec, const Architecture &Closed,
                        raw_ostream &OS);

} // namespace unrealc

#endif // UNREALC_AIGER_PROTOCOLS_H
