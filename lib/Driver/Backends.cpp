//===- Backends.cpp - The table of ways to a verdict ----------------------===//

#include "unrealc/Driver/Backends.h"

using namespace unrealc;

ArrayRef<Backend> unrealc::backends() {
  static const Backend Table[] = {
      {"search", "Our own search, which needs no bounds", solveWithSearch},
      {"depqbf", "QBF queries of growing bounds, on DepQBF", solveWithDepQbf},
      {"mona", "WS1S queries of growing paths, on MONA", solveWithMona},
      {"goal", "One QPTL query, on GOAL; needs -solver-path", solveWithGoal},
  };
  return Table;
}
