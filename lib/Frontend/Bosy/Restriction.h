//===- Restriction.h - The scopes that a hyper formula states ---*- C++ -*-===//

#ifndef UNREALC_LIB_FRONTEND_BOSY_RESTRICTION_H
#define UNREALC_LIB_FRONTEND_BOSY_RESTRICTION_H

#include "Bosy/Sentence.h"

#include <set>

namespace unrealc::bosy {

/// Each is `first[p] <-> second[q]`.
using Agreements = std::set<std::pair<SignalId, SignalId>>;

/// On any two runs, the outputs agree for as long as the inputs do. No input
/// stands twice on one side.
struct Restriction {
  Agreements Inputs, Outputs;
  /// Whether the outputs may differ in the very step in which the inputs do.
  bool Mealy = false;
  SourceRange Range;
};

/// Warns that the formula at \p Range is left out, and marks \p Arch.
void leaveOut(Diagnostics &Diags, SourceRange Range, const Twine &Reason,
              Architecture &Arch);

/// Those conjuncts of \p Hyper that are restrictions. It leaves out the others.
std::vector<Restriction>
restrictionsOf(Diagnostics &Diags, const Sentence &Hyper, Architecture &Arch);

} // namespace unrealc::bosy

#endif
