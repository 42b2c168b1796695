//===- Wording.h - The sentence for a step of an argument -------*- C++ -*-===//

#ifndef UNREALC_LIB_EXPLAIN_WORDS_WORDING_H
#define UNREALC_LIB_EXPLAIN_WORDS_WORDING_H

#include "unrealc/Explain/Explanation.h"

namespace unrealc::argument {

/// The text of \p Step, which uses the facts \p Given of earlier steps.
/// \p Otherwise marks the second case of a split.
std::string wordStep(const Architecture &Arch, const ArgumentStep &Step,
                     ArrayRef<Fact> Given, bool Otherwise);

/// "The processes p[1..2] run one program, and in run 1 they see the same up to
/// step 2", for a step that is Symmetric.
std::string symmetricViews(const Architecture &Arch, const ArgumentStep &Step);

} // namespace unrealc::argument

#endif // UNREALC_LIB_EXPLAIN_WORDS_WORDING_H
