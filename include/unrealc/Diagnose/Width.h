//===- Width.h - Whether wider links would help -----------------*- C++ -*-===//

#ifndef UNREALC_DIAGNOSE_WIDTH_H
#define UNREALC_DIAGNOSE_WIDTH_H

#include "unrealc/Portfolio/Prove.h"

namespace unrealc {

struct Width {
  /// Whether the refutation holds however wide the links are, if that is known.
  std::optional<bool> IsAny;
  /// If it does not: outputs that, as messages, make the design realizable.
  std::vector<std::string> NarrowLinks;
  /// The same in a sentence; empty if the design has no link.
  std::string Sentence;
};

/// \p Found has a proof. If another holds at any width, that takes its place.
/// \p Ticks bounds the search.
Width decideWidth(const Architecture &Arch, Finding &Found,
                  ProofOptions Options, uint64_t Ticks, const Deadline &Limit);

} // namespace unrealc

#endif // UNREALC_DIAGNOSE_WIDTH_H
