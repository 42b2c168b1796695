//===- Codes.h - Outputs that spell no value --------------------*- C++ -*-===//

#ifndef UNREALC_LIB_AIGER_CODES_H
#define UNREALC_LIB_AIGER_CODES_H

#include "unrealc/IR/Architecture.h"
#include "unrealc/Support/Deadline.h"
#include "unrealc/Support/Diagnostics.h"

namespace unrealc {

/// Makes the rules of \p Words, outputs of the closed \p Arch, write only
/// values of their types. That must change no run of any scenario, whatever it
/// assumes; if it may, reports so at the word's range, and fails.
bool confineToTypes(Architecture &Arch,
                    ArrayRef<std::pair<SignalId, SourceRange>> Words,
                    Diagnostics &Diags, const Deadline &Limit);

} // namespace unrealc

#endif
