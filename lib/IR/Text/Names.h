//===- Names.h - How printed IR spells things -------------------*- C++ -*-===//

#ifndef UNREALC_LIB_IR_TEXT_NAMES_H
#define UNREALC_LIB_IR_TEXT_NAMES_H

#include "unrealc/IR/Architecture.h"
#include "unrealc/IR/Qbf.h"
#include "unrealc/IR/S1s.h"

namespace unrealc {

bool startsWord(char C);
bool continuesWord(char C);

/// \p Name as a word if it can be read back as one, and in quotes otherwise.
std::string spellName(StringRef Name);

/// `signal@run#step`, without the parts that \p Var lacks. Different variables
/// get different spellings.
std::string spellVariable(const QbfVariable &Var);

StringRef spelling(Quantifier Kind);
StringRef spelling(SignalKind Kind);
StringRef spelling(SymbolKind Kind);

/// The enumerator, up to \p Last, that is spelt \p Text.
template <typename Enum>
std::optional<Enum> fromSpelling(StringRef Text, Enum Last) {
  for (unsigned Value = 0;
       !Text.empty() && Value <= static_cast<unsigned>(Last); ++Value)
    if (spelling(static_cast<Enum>(Value)) == Text)
      return static_cast<Enum>(Value);
  return std::nullopt;
}

/// The operator or constant that \p Text stands for, whatever offset follows.
std::optional<Op> operatorSpelt(StringRef Text);

} // namespace unrealc

#endif // UNREALC_LIB_IR_TEXT_NAMES_H
