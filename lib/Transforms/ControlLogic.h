//===- ControlLogic.h - Control bits as gates over free choices -*- C++ -*-===//

#ifndef UNREALC_LIB_TRANSFORMS_CONTROLLOGIC_H
#define UNREALC_LIB_TRANSFORMS_CONTROLLOGIC_H

#include "Definitions.h"

namespace unrealc {

/// Defines each control bit, and lists in each scenario the signals that a fair
/// run has low again and again. Gives, by link, the cases that come before its
/// wire: in each scenario, those that it enables are in its own order.
std::vector<LinkCases> defineControlBits(Architecture &Arch, Definitions &Out);

} // namespace unrealc

#endif // UNREALC_LIB_TRANSFORMS_CONTROLLOGIC_H
