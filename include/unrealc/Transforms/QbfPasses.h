//===- QbfPasses.h - From QPTL to clauses -----------------------*- C++ -*-===//

#ifndef UNREALC_TRANSFORMS_QBFPASSES_H
#define UNREALC_TRANSFORMS_QBFPASSES_H

#include "unrealc/IR/Qbf.h"
#include "unrealc/IR/Qptl.h"

namespace unrealc {

struct UnrollOptions {
  /// Steps 0 to Depth-1.
  unsigned Depth = 1;
  /// One variable for all copies of a Moore output at step 0.
  bool ShareStart = true;
  /// Let each choice wait for the outputs of its own step, so that a lie can
  /// copy an output of its own rank. A false query may become true.
  bool Interleave = false;
};

/// unroll: expands \p Query over its first steps. A violation counts only if
/// those steps settle it, so a true result implies a true \p Query.
Expected<Qbf> unroll(const QptlQuery &Query, const UnrollOptions &Options);

/// prune-qbf: keeps only the variables that can reach the goal, and the
/// premises among them. The answer is unchanged.
void pruneQbf(Qbf &Query);

struct TseitinOptions {
  /// Only the clauses for the polarities in which a gate is used.
  bool ByPolarity = true;
  /// Quantify a gate right after its innermost input, not innermost of all.
  bool ScopeGates = true;
};

/// tseitin: an equivalent CNF.
Cnf tseitin(const Qbf &Query, const TseitinOptions &Options);

} // namespace unrealc

#endif // UNREALC_TRANSFORMS_QBFPASSES_H
