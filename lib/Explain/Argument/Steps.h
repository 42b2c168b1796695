//===- Steps.h - Inferences merged into steps -------------------*- C++ -*-===//

#ifndef UNREALC_LIB_EXPLAIN_ARGUMENT_STEPS_H
#define UNREALC_LIB_EXPLAIN_ARGUMENT_STEPS_H

#include "Inference.h"

namespace unrealc::argument {

/// An inference that is a case or a contradiction, inside Level cases.
struct Landmark {
  unsigned Index = 0;
  unsigned Level = 0;
};
/// In the order of reading.
using Outline = std::vector<Landmark>;

/// Fills in \p Plan. Each inference stands in the outermost case that gives its
/// premises, and parallel ones share a step.
std::vector<ArgumentStep>
arrangeSteps(const Replay &Runs, const Inferences &Found, const Outline &Plan);

} // namespace unrealc::argument

#endif // UNREALC_LIB_EXPLAIN_ARGUMENT_STEPS_H
