//===- Wording.h - The sentence for a step of an argument -------*- C++ -*-===//

#ifndef UNREALC_LIB_EXPLAIN_WORDS_WORDING_H
#define UNREALC_LIB_EXPLAIN_WORDS_WORDING_H

#include "unrealc/Explain/Explanation.h"

namespace unrealc::argument {

/// The text of \p Step, which uses the facts \p Given of earlier steps.
std::string wordStep(const Architecture &Arch, const ArgumentStep &Step,
                     ArrayRef<Fact> Given);

} // namespace unrealc::argument

#endif // UNREALC_LIB_EXPLAIN_WORDS_WORDING_H
