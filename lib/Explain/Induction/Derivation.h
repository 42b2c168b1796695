//===- Derivation.h - One part of an induction, in small steps --*- C++ -*-===//

#ifndef UNREALC_LIB_EXPLAIN_INDUCTION_DERIVATION_H
#define UNREALC_LIB_EXPLAIN_INDUCTION_DERIVATION_H

#include "unrealc/IR/Induction.h"
#include "unrealc/Support/Effort.h"

namespace unrealc::argument {

/// Fact holds on Run, one of the part's. It follows from the one before:
/// by the guarantees in Quotes, or else since Witness cannot tell their runs
/// apart.
struct LastingFact {
  unsigned Run;
  Formula Fact;
  unsigned Witness = NoIndex;
  std::vector<SourceRange> Quotes = {};
};

/// A chain from what a part supposes, which is true for the base, to what it
/// shows, which is false for the limit. The checker has accepted each link, for
/// every moment. Empty if none is found. Its formulas are made in \p Ctx.
std::vector<LastingFact> derivePart(const Architecture &Arch,
                                    const Counterexample &Proof,
                                    Induction::Part Which, Context &Ctx,
                                    Effort &Work);

} // namespace unrealc::argument

#endif
