//===- Ports.h - What a circuit calls each signal ---------------*- C++ -*-===//

#ifndef UNREALC_LIB_AIGER_PORTS_H
#define UNREALC_LIB_AIGER_PORTS_H

#include "unrealc/IR/Architecture.h"

namespace unrealc {

/// By signal. For TLSF, `r[0]` is `r_0`, unless another signal has that name.
std::vector<std::string> portNames(const Architecture &Arch);

} // namespace unrealc

#endif
