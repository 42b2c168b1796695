//===- Retype.h - Other types for what links carry --------------*- C++ -*-===//

#ifndef UNREALC_TRANSFORMS_RETYPE_H
#define UNREALC_TRANSFORMS_RETYPE_H

#include "unrealc/IR/Proof.h"

namespace unrealc {

/// Outputs and links that must have one type, because wires or the positions of
/// symmetric processes join them. Some process reads one of the links.
struct Channel {
  /// The first bit of each, ascending.
  std::vector<SignalId> Words;
  /// Nothing but links needs its type: no formula or rule names or gives it.
  bool IsFree = true;
};
/// With \p UnreadToo, every word is in one.
std::vector<Channel> channelsOf(const Architecture &Arch,
                                bool UnreadToo = false);

/// The user's names for the outputs of \p Which.
std::vector<std::string> outputNames(const Architecture &Arch,
                                     const Channel &Which);

/// An architecture in which some free channels have other types.
struct Retyped {
  Retyped(const Architecture &Old, ArrayRef<Channel> Channels,
          function_ref<ValueType(unsigned Channel)> TypeOf);

  Architecture Arch;
  /// By first bit of a word: its first bit on the other side.
  std::vector<SignalId> NewWords, OldWords;
};

/// The runs of \p Claim in another architecture, as far as its types allow.
/// They need not be a proof there.
Proof carryOver(Proof Claim, const Architecture &From, const Architecture &To,
                ArrayRef<SignalId> Words);

} // namespace unrealc

#endif
