//===- Splice.h - Runs, and who cannot tell them apart ----------*- C++ -*-===//

#ifndef UNREALC_LIB_ENGINES_ENCODING_SPLICE_H
#define UNREALC_LIB_ENGINES_ENCODING_SPLICE_H

#include "UnknownRun.h"

namespace unrealc::search {

/// A few unknown runs, with a variable for "this process has heard the same on
/// these two" and no variable for any message. The clauses admit only patterns
/// that some lies bring about, whatever the system sends; decode() finds the
/// lies.
class Splice {
public:
  Splice(SatProblem &C, const Wiring &Links, const Timeline &Time,
         unsigned Count);

  unsigned size() const { return Runs.size(); }
  UnknownRun &run(unsigned Index) { return Runs[Index]; }
  const UnknownRun &run(unsigned Index) const { return Runs[Index]; }

  /// Implies that \p Output is equal on runs \p A and \p B at \p Moment.
  Lit sameOutput(SignalId Output, unsigned A, unsigned B, unsigned Moment);
  /// Adds the clauses behind the literals given out so far. Call before
  /// solving.
  void complete();

  std::vector<Run> decode() const;

private:
  /// An equivalence on the runs: a literal for each pair.
  using Relation = SmallVector<Lit, 3>;
  using Place = std::pair<unsigned, unsigned>;

  static unsigned pairIndex(unsigned A, unsigned B) {
    return std::max(A, B) * (std::max(A, B) - 1) / 2 + std::min(A, B);
  }
  Relation freshRelation();
  Lit sameThrough(unsigned Process, unsigned Pair, unsigned Moment);
  Lit sameBefore(unsigned Process, unsigned Pair, unsigned Moment);
  void constrainView(unsigned Process, unsigned Moment);
  void constrainSignal(SignalId Id, unsigned Moment, const Relation &Equal);
  void constrainLink(SignalId Id, unsigned Moment, const Relation &Equal);
  Choice lieFor(SignalId Link, unsigned Moment, const Relation &Equal,
                unsigned Run, ArrayRef<unrealc::Run> Decoded) const;

  SatProblem &C;
  const Wiring &Links;
  const Timeline &Time;
  std::vector<UnknownRun> Runs;
  /// By process and moment: on which runs it has heard the same, this moment
  /// included.
  DenseMap<Place, Relation> Views;
  /// By word and moment: on which runs it has the same value.
  std::map<Place, Relation> Values;
  std::vector<Place> Unconstrained;
};

} // namespace unrealc::search

#endif // UNREALC_LIB_ENGINES_ENCODING_SPLICE_H
