//===- Stages.h - From a sentence to processes and scenarios ----*- C++ -*-===//

#ifndef UNREALC_LIB_FRONTEND_BOSY_STAGES_H
#define UNREALC_LIB_FRONTEND_BOSY_STAGES_H

#include "Bosy/Sentence.h"
#include "Budget.h"

namespace unrealc::bosy {

/// Adds a process for each scope that the `hyper` formulas of \p File give to
/// the outputs of \p Arch. Any formula that is no scope is left out.
void addProcesses(Diagnostics &Diags, Budget &Work, const Document &File,
                  SentenceReader &Reader, Architecture &Arch);

using Terms = std::vector<const Term *>;

/// Adds scenarios that together say: all \p Assumptions imply all
/// \p Guarantees. Both hold conjuncts. The processes must be complete. \p Whole
/// is the place of a scenario that has none of its own.
void addScenarios(Diagnostics &Diags, Budget &Work, const Terms &Assumptions,
                  const Terms &Guarantees, SourceRange Whole,
                  Architecture &Arch);

} // namespace unrealc::bosy

#endif // UNREALC_LIB_FRONTEND_BOSY_STAGES_H
