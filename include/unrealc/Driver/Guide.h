//===- Guide.h - Bounds from the search -------------------------*- C++ -*-===//

#ifndef UNREALC_DRIVER_GUIDE_H
#define UNREALC_DRIVER_GUIDE_H

#include "unrealc/Driver/Backends.h"

namespace unrealc {

/// Runs the search, and puts the bounds of its proof into \p Options. A query
/// of the stage \p Target is to confirm it. Gives the reasons if it has no
/// proof for that, and otherwise none.
Expected<std::vector<std::string>>
takeBoundsFromProof(const Architecture &Arch, const SolveOptions &Solving,
                    Stage Target, PassOptions &Options);

} // namespace unrealc

#endif
