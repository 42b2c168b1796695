//===- Quantified.h - What the query IRs share ------------------*- C++ -*-===//

#ifndef UNREALC_IR_QUANTIFIED_H
#define UNREALC_IR_QUANTIFIED_H

#include "unrealc/IR/Formula.h"

namespace unrealc {

enum class Quantifier : uint8_t { Exists, Forall };

/// The environment picks the existential variables, the system the universal.
struct QuantifierBlock {
  Quantifier Kind = Quantifier::Exists;
  std::vector<unsigned> Vars;
};

/// Outermost first. Blocks alternate, and none is empty.
using Prefix = std::vector<QuantifierBlock>;

/// Quantifies \p Var inside all that \p Blocks holds.
inline void quantify(Prefix &Blocks, Quantifier Kind, unsigned Var) {
  if (Blocks.empty() || Blocks.back().Kind != Kind)
    Blocks.push_back({Kind, {}});
  Blocks.back().Vars.push_back(Var);
}

} // namespace unrealc

#endif // UNREALC_IR_QUANTIFIED_H
