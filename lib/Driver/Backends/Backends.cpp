//===- Backends.cpp - The table of ways to a verdict ----------------------===//

#include "unrealc/Driver/Backends.h"

using namespace unrealc;

ArrayRef<Backend> unrealc::backends() {
  static const Backend Table[] = {
      {"search", "Our own search, which needs no bounds", solveWithSearch},
      {"depqbf", "QBF queries of growing bounds, on DepQBF", solveWithDepQbf,
       Stage::Cnf},
      {"mona", "WS1S queries of growing paths, on MONA", solveWithMona,
       Stage::Ws1s},
      {"goal", "One QPTL query, on GOAL; needs -solver-path", solveWithGoal,
       Stage::Qptl},
  };
  return Table;
}
