//===- Words.h - Verifying types, words and symmetry ------------*- C++ -*-===//

#ifndef UNREALC_LIB_IR_VERIFY_WORDS_H
#define UNREALC_LIB_IR_VERIFY_WORDS_H

#include "unrealc/IR/Architecture.h"

namespace unrealc {

/// Checks the types, and that signals form words.
Error checkWords(const Architecture &Arch);

/// Checks how processes and scenarios, otherwise valid, use those words.
Error checkUsesOfWords(const Architecture &Arch);

} // namespace unrealc

#endif
