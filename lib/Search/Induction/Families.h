//===- Families.h - The runs that an induction may use ----------*- C++ -*-===//

#ifndef UNREALC_LIB_SEARCH_INDUCTION_FAMILIES_H
#define UNREALC_LIB_SEARCH_INDUCTION_FAMILIES_H

#include "Encoding/Wiring.h"
#include "unrealc/IR/Induction.h"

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

/// What happens at the moment.
enum class Turning : uint8_t { FaultsBegin, FaultsEnd, InputChanges };

std::vector<RunFamily> familiesOf(const Architecture &Arch, unsigned Scenario,
                                  Turning What);

/// Sets of further runs, of which one may prove a part. Each is a chain whose
/// neighbours differ so little that some process may not tell them apart.
std::vector<Counterexample>
helpersFor(const Wiring &Links, const RunFamily &Family, Induction::Part Which);

} // namespace unrealc::search

#endif
