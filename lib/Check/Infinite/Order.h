//===- Order.h - The order of a tableau's variables -------------*- C++ -*-===//

#ifndef UNREALC_LIB_CHECK_INFINITE_ORDER_H
#define UNREALC_LIB_CHECK_INFINITE_ORDER_H

#include "Tableau.h"

namespace unrealc::checker {

/// Each variable of \p T once, those that share rules close together. Variables
/// below \p StateBits come first, since nearly everything depends on them.
std::vector<unsigned> orderVariables(const Tableau &T, unsigned StateBits);

} // namespace unrealc::checker

#endif // UNREALC_LIB_CHECK_INFINITE_ORDER_H
