//===- Features.h - What a rule may speak of --------------------*- C++ -*-===//

#ifndef UNREALC_LIB_ENGINES_SHAPES_FEATURES_H
#define UNREALC_LIB_ENGINES_SHAPES_FEATURES_H

#include "Shapes.h"
#include "unrealc/Engines/Protocol.h"
#include <map>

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
  /// Whether anyone needs the output \p Id, or, if bodies are \p Shared, one in
  /// its place of a like process.
  bool matters(SignalId Id, bool Shared) const;
  /// For a rule of \p Process. One for this very step cannot name another such.
  Features of(unsigned Process, bool IsNow) const;
  /// For the field \p Field of a message that relays.
  Features ofRelay(unsigned Process, unsigned Field) const;

  const Kinship Kin;

private:
  using Group = std::vector<SignalId>;

  std::vector<SignalId> wordsOf(unsigned Process, bool IsNow) const;
  std::vector<Expr> testsOf(SignalId Word) const;
  unsigned writerOf(SignalId Word) const;
  bool isFirstHand(SignalId Word, unsigned Field) const;
  std::set<Group> groupsOf(unsigned Process, ArrayRef<SignalId> Words) const;
  std::vector<unsigned> thresholdsFor(unsigned Size) const;
  void addCounts(const Group &Words, Features &Into) const;
  void addRelayCounts(ArrayRef<SignalId> Words, Features &Into) const;

  const Architecture &Arch;
  const Shape &Form;
  std::vector<SignalId> Sources, Inputs;

  /// By word: the variable that holds it as it was a step before.
  std::multimap<SignalId, SignalId> Echoes;
  /// By first bit of a word.
  std::vector<bool> Split, IsSent, IsNeeded;
};

} // namespace unrealc::synthesis

#endif
