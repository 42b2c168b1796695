//===- ReadProtocol.h - A protocol from ASCII AIGER -------------*- C++ -*-===//

#ifndef UNREALC_AIGER_READPROTOCOL_H
#define UNREALC_AIGER_READPROTOCOL_H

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

} // namespace unrealc

#endif
