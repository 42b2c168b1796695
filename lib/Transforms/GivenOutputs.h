//===- GivenOutputs.h - Rules become definitions ----------------*- C++ -*-===//

#ifndef UNREALC_LIB_TRANSFORMS_GIVENOUTPUTS_H
#define UNREALC_LIB_TRANSFORMS_GIVENOUTPUTS_H

#include "Definitions.h"

namespace unrealc {

/// Defines each given output, which its process then no longer writes. All
/// links are defined already, and signals still have their types.
void defineGivenOutputs(Architecture &Arch, Definitions &Out);

} // namespace unrealc

#endif
