//===- CompareViews.h - A query against unlimited messages ------*- C++ -*-===//

#ifndef UNREALC_TRANSFORMS_COMPAREVIEWS_H
#define UNREALC_TRANSFORMS_COMPAREVIEWS_H

#include "unrealc/IR/Architecture.h"
#include "unrealc/IR/Qptl.h"

namespace unrealc {

/// hold-inputs: each input keeps its first value. That only restricts the
/// environment.
void holdInputs(Architecture &Arch);

/// Why compareViews() cannot take \p Arch, if it cannot.
Error checkViewsCompare(const Architecture &Arch);

/// compare-views: the query for \p Paths runs against systems whose links carry
/// all that their senders know, and whose given outputs are free. Real systems
/// are weaker. A lie is what the sender says on the run before or after, and
/// with \p HoldLies on the same one throughout. \p Arch is not partitioned.
Expected<QptlQuery> compareViews(Architecture Arch, unsigned Paths,
                                 bool HoldLies);

} // namespace unrealc

#endif
