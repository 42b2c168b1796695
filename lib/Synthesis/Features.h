//===- Features.h - What a rule may speak of --------------------*- C++ -*-===//

#ifndef UNREALC_LIB_SYNTHESIS_FEATURES_H
#define UNREALC_LIB_SYNTHESIS_FEATURES_H

#include "Shapes.h"
#include "unrealc/Synthesis/Protocol.h"

namespace unrealc::synthesis {

struct Features {
  /// Booleans.
  std::vector<Expr> Tests;
  /// Of all other types.
  std::vector<Expr> Values;
};

/// Makes the features of the processes of a protocol that has its variables.
class FeatureMaker {
public:
  FeatureMaker(const Protocol &Draft, const Shape &Form);

  /// Whether each bit of \p Word has a rule of its own.
  bool isSplit(SignalId Word) const { return Split[Word]; }
  /// For a rule of \p Process. One for this very step cannot name another such.
  Features of(unsigned Process, bool IsNow) const;
  /// For the field \p Field of a message that relays.
  Features ofRelay(unsigned Process, unsigned Field) const;

private:
  using Group = std::vector<SignalId>;

  std::vector<SignalId> wordsOf(unsigned Process, bool IsNow) const;
  std::vector<Expr> testsOf(SignalId Word) const;
  unsigned writerOf(SignalId Word) const;
bool isFirstHand(SignalId Word, unsigned Field) const;
  std::set<Group> groupsOf(ArrayRef<SignalId> Words) const;
  void addCounts(const Group &Words, Features &Into) const;
  void addRelayCounts(ArrayRef<SignalId> Words, Features &Into) const;

  const Protocol &Draft;
  const Architecture &Arch;
  const Shape &Form;
  std::vector<SignalId> Sources, Inputs;
  std::vector<unsigned> Like;
  /// By first bit of a word.
  std::vector<bool> Split, IsSent;
};

} // namespace unrealc::synthesis

#endif
