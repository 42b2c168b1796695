//===- VerifyRules.h - Verifying given outputs ------------------*- C++ -*-===//

#ifndef UNREALC_LIB_IR_VERIFY_VERIFYRULES_H
#define UNREALC_LIB_IR_VERIFY_VERIFYRULES_H

#include "unrealc/IR/Architecture.h"

namespace unrealc {

/// All else about \p Arch is verified.
Error checkRules(const Architecture &Arch);

} // namespace unrealc

#endif
