//===- Budget.cpp - The work that expansion may do ------------------------===//

#include "Budget.h"

namespace unrealc {

void Budget::stop(SourceRange Range, const Twine &Message) {
  if (!std::exchange(Stopped, true))
    Diags.error(Range, Message);
  Left = -1;
}

void Budget::exhaust(SourceRange Range) {
  stop(Range, "the specification is too large: expanding it takes more than " +
                  Twine(limits::Expansion) + " steps");
}

} // namespace unrealc
