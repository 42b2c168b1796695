//===- Statistics.h - The size of a module ----------------------*- C++ -*-===//

#ifndef UNREALC_DRIVER_STATISTICS_H
#define UNREALC_DRIVER_STATISTICS_H

#include "unrealc/IR/Module.h"

namespace unrealc {

/// "12 variables, 3 quantifier blocks, 40 clauses".
std::string describeSize(const Module &M);

} // namespace unrealc

#endif // UNREALC_DRIVER_STATISTICS_H
