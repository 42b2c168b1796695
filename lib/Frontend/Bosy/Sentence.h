//===- Sentence.h - The formula in one string -------------------*- C++ -*-===//

#ifndef UNREALC_LIB_FRONTEND_BOSY_SENTENCE_H
#define UNREALC_LIB_FRONTEND_BOSY_SENTENCE_H

#include "Bosy/Document.h"
#include "FormulaMaker.h"
#include "unrealc/IR/Architecture.h"

#include "llvm/ADT/StringMap.h"

#include <deque>

namespace unrealc::bosy {

/// A subformula, with its place in the file.
struct Term {
  Formula Meaning;
  SourceRange Range;
  SmallVector<const Term *, 2> Operands;
  /// Of a signal in a `hyper` formula: the `pi` of `a[pi]`. Meaning omits it.
  std::string Trace;

  bool is(Op Kind) const { return Meaning.is(Kind); }
};

/// The operands of \p Root under nested \p Junction, in order.
std::vector<const Term *> flatten(Op Junction, const Term &Root);

struct Sentence {
  /// The quantified traces.
  std::vector<std::string> Universal, Existential;
  const Term *Body = nullptr;
};

/// Owns the terms that it returns.
class SentenceReader {
public:
  enum Logic { Ltl, HyperLtl };

  /// The signals of \p Arch must be complete.
  SentenceReader(Diagnostics &Diags, Budget &Work, const Architecture &Arch);

  /// Returns nothing once any error has been reported.
  std::optional<Sentence> read(const String &Source, Logic In);

private:
  class Builder;

  Diagnostics &Diags;
  Context &Ctx;
  FormulaMaker Formulas;
  std::vector<std::string> Names;
  llvm::StringMap<SignalId> Signals;
  std::deque<Term> Terms;
};

} // namespace unrealc::bosy

#endif // UNREALC_LIB_FRONTEND_BOSY_SENTENCE_H
