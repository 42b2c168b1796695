//===- Families.h - The runs that an induction may use ----------*- C++ -*-===//

#ifndef UNREALC_LIB_ENGINES_INDUCTION_FAMILIES_H
#define UNREALC_LIB_ENGINES_INDUCTION_FAMILIES_H

#include "unrealc/IR/Proof.h"
#include "unrealc/Model/Wiring.h"

#include <set>

namespace unrealc::search {

/// The inputs and control bits that are high in one state.
using HighBits = std::set<SignalId>;

/// R(k), for all k.
struct RunFamily {
  unsigned Scenario;
  HighBits Before, After;

  Run run() const;
};

/// Those in which faults begin at the moment, and the inputs hold.
std::vector<RunFamily> familiesOf(const Architecture &Arch, unsigned Scenario);

/// Sets of further runs, of which one may prove a part. Each is a chain whose
/// neighbours differ so little that some process may not tell them apart.
std::vector<Counterexample>
helpersFor(const Wiring &Links, const RunFamily &Family, Induction::Part Which);

} // namespace unrealc::search

#endif
