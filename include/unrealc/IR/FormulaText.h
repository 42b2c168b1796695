//===- FormulaText.h - A short formula, for people --------------*- C++ -*-===//

#ifndef UNREALC_IR_FORMULATEXT_H
#define UNREALC_IR_FORMULATEXT_H

#include "unrealc/IR/Architecture.h"

namespace unrealc {

/// \p F in the names of \p Arch, or nothing if that takes more than \p Most
/// bytes.
std::optional<std::string> formulaText(const Architecture &Arch, Formula F,
                                       size_t Most);

} // namespace unrealc

#endif // UNREALC_IR_FORMULATEXT_H
