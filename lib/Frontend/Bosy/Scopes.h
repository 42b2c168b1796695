//===- Scopes.h - From hyper formulas to processes --------------*- C++ -*-===//

#ifndef UNREALC_LIB_FRONTEND_BOSY_SCOPES_H
#define UNREALC_LIB_FRONTEND_BOSY_SCOPES_H

#include "Bosy/Sentence.h"
#include "Budget.h"

namespace unrealc::bosy {

/// Adds a process for each scope that the `hyper` formulas of \p File give to
/// the outputs of \p Arch. Any formula that is no scope is left out.
void addProcesses(Diagnostics &Diags, Budget &Work, const Document &File,
                  SentenceReader &Reader, Architecture &Arch);

} // namespace unrealc::bosy

#endif // UNREALC_LIB_FRONTEND_BOSY_SCOPES_H
