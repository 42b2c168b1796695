//===- Adversary.h - Which run defeats this system? -------------*- C++ -*-===//

#ifndef UNREALC_LIB_ENGINES_GROWTH_ADVERSARY_H
#define UNREALC_LIB_ENGINES_GROWTH_ADVERSARY_H

#include "Encoding/Survival.h"
#include "Encoding/UnknownRun.h"

#include <deque>

namespace unrealc::search {

/// One unknown run against a table. On views that the table lacks, the system
/// keeps its outputs low. Views are encoded once, and their outputs are
/// assumed, so the solver keeps what it has learnt when the table changes.
class Adversary : Simulation<SatProblem> {
public:
  Adversary(const PrefixViolations &Target, Bandwidth Messages, Effort &Work);

  /// Sat: there is such a run, and bestRun() gives it. Unsat with links as
  /// declared: the system survives every run of this depth.
  SatResult attack(const Table &System);
  Run bestRun(const Table &System, const Traces &Played);

private:
  /// What a process does at one step.
  struct Turn {
    /// Its view is in the table, and is one that the runs reach now.
    OpenDisjunction Listed, Binding;
  };
  /// On an opaque link: the terms that a lie may be.
  struct Lie {
    OpenDisjunction Copies;
    Lit Earlier = FalseLit;
    SmallVector<std::pair<Term, Lit>, 2> Options;
  };
  using Place = std::pair<unsigned, unsigned>;

  Turn &turn(unsigned Process, unsigned Step);
  Lit written(SignalId Id, unsigned Step) override;
  Lit delivered(SignalId Id, unsigned Step) override;
  Lit carries(const ViewTrie &Views, SignalId Id, unsigned Step, Term T);
  Lit hears(const ViewTrie &Views, SignalId Id, unsigned Step, Term T);
  Lit picks(const ViewTrie &Views, SignalId Link, unsigned Step, Term T);
  bool isOpaque(SignalId Id) const;
  bool liesInBits(SignalId Id) const;
  void addView(const ViewTrie &Views, unsigned Index);
  void copyWhatLiesPick(const Table &System, const Traces &Played,
                        Run &R) const;
  void assume(const Table &System);
  void preferNoChatter();
  void preferFewNewViews();
  void preferSilence();
  void copyWhatReadersKnow(const Table &System, const Traces &Played,
                           Run &R) const;

  const PrefixViolations &Target;
  const Wiring &Links;
  Bandwidth Messages;
  SatProblem C;
  Timeline Time;
  UnknownRun Next;
  /// By signal: an output whose bit is needed.
  std::vector<bool> Watched;
  /// Ordered by step, then by process or link.
  std::map<Place, Turn> Turns;
  std::map<Place, Lie> Lies;
  /// Of a message: it is one of those that the table lists.
  std::map<Place, OpenDisjunction> Familiar;
  llvm::DenseSet<std::tuple<SignalId, unsigned, Term>> Heard;

  DenseMap<std::tuple<SignalId, unsigned, Term>, Lit> Carried;
  /// By view and peer: the run reaches it.
  std::vector<SmallVector<Lit, 1>> Reached;
  /// By view: the table's runs reach it.
  std::vector<Lit> Current;
  /// A slot of the table, and the literal that is assumed to have its value.
  std::vector<std::pair<unsigned, Lit>> Entries;
  std::vector<Lit> Assumptions;
};

} // namespace unrealc::search

#endif // UNREALC_LIB_ENGINES_GROWTH_ADVERSARY_H
