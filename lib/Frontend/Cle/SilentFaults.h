//===- SilentFaults.h - Uses of `faulty` that stay low ----------*- C++ -*-===//

#ifndef UNREALC_LIB_FRONTEND_CLE_SILENTFAULTS_H
#define UNREALC_LIB_FRONTEND_CLE_SILENTFAULTS_H

#include "Cle/ScenarioFaults.h"

namespace unrealc::cle {

/// Warns of each `faulty(T)` that rises in no scenario that has its formula, or
/// that stays low while another target strikes the links of T. \p Named has the
/// targets of all `faulty`s, by signal, and \p Claims is by scenario.
void warnOfSilentFaults(Diagnostics &Diags, const Architecture &Arch,
                        const DenseMap<SignalId, const Target *> &Named,
                        ArrayRef<ClaimTable> Claims);

} // namespace unrealc::cle

#endif
