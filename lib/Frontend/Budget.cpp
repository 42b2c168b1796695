//===- Budget.cpp - The work that expansion may do ------------------------===//

#include "Budget.h"

namespace unrealc {

void Budget::stop(SourceRange Range, const Twine &Message) {
  if (!std::exchange(Stopped, true))
    Diags.giveUp(Range, Message);
  Left = -1;
}

bool Budget::allowsSignals(uint64_t Count, SourceRange Range) {
  if (Count > limits::Signals)
    stop(Range, "the specification has more than " + Twine(limits::Signals) +
                    " signals");
  return Count <= limits::Signals;
}

bool Budget::allowsSubformulas(uint64_t Count, SourceRange Range) {
  bool Allowed = Count <= limits::Subformulas + Bytes;
  if (!Allowed)
    stop(Range, "the specification has more than " +
                    Twine(limits::Subformulas) + " distinct subformulas");
  return Allowed;
}

void Budget::exhaust(SourceRange Range) {
  stop(Range, "the specification is too large: expanding it takes more than " +
                  Twine(limits::Expansion) + " steps");
}

} // namespace unrealc
