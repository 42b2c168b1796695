//===- Lowering.h - From a resolved module to an architecture ---*- C++ -*-===//

#ifndef UNREALC_LIB_FRONTEND_CLE_LOWERING_H
#define UNREALC_LIB_FRONTEND_CLE_LOWERING_H

#include "Cle/Evaluator.h"
#include "unrealc/IR/Architecture.h"
#include "unrealc/Support/Deadline.h"

namespace unrealc::cle {

/// What all parts of one lowering share. Each part derives from a copy.
struct Lowering {
  Diagnostics &Diags;
  const Module &M;
  Architecture &Arch;
  Budget &Work;
  Evaluator &Eval;
};

/// Makes a process of each `exists`, and a scenario of each top-level conjunct
/// of the formula.
void lowerFormulaForm(const Lowering &L);

/// The first scenario is `nominal`, and each wires every link.
void lowerSystemForm(const Lowering &L);

/// Applies each `implement` to an architecture that may come from any format.
void applyBehaviours(const Lowering &L, const Deadline *Limit);

} // namespace unrealc::cle

#endif // UNREALC_LIB_FRONTEND_CLE_LOWERING_H
