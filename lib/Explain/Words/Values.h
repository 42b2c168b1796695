//===- Values.h - Values by their names -------------------------*- C++ -*-===//

#ifndef UNREALC_LIB_EXPLAIN_WORDS_VALUES_H
#define UNREALC_LIB_EXPLAIN_WORDS_VALUES_H

#include "unrealc/Explain/Explanation.h"

namespace unrealc::argument {

inline bool isBoolean(const Architecture &Arch, SignalId Id) {
  return Arch.Signals[Id].Type == BoolType;
}

/// "high", "2", "leader" or "noise".
std::string valueText(const ValueType &Type, unsigned Code);
/// "leader", "follower or leader", "not 7". \p Codes ascend.
std::string valuesText(const ValueType &Type, ArrayRef<unsigned> Codes);

/// The constant that \p R chooses for \p Word.
std::string chosenText(const Architecture &Arch, const Run &R, SignalId Word,
                       unsigned Moment);

/// The values of \p Type that are not among \p Codes.
std::vector<unsigned> otherCodes(const ValueType &Type,
                                 ArrayRef<unsigned> Codes);

/// The guard of \p Edge, with a cell for each word that it limits. Nothing if
/// only an unused code would meet it.
std::optional<std::vector<Cell>> testsOf(const Architecture &Arch,
                                         const Transition &Edge);

/// Joins the facts on each word, and gives Codes to every cell that is neither
/// Boolean nor compared as a whole.
std::vector<Fact> byWords(const Architecture &Arch, ArrayRef<Fact> Facts);

} // namespace unrealc::argument

#endif
