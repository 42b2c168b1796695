//===- Explanation.h - Why it is impossible ---------------------*- C++ -*-===//
//
// The text, the JSON and the page all show this one structure. Runs are indices
// here, and count from 1 in what people read.

#ifndef UNREALC_EXPLAIN_EXPLANATION_H
#define UNREALC_EXPLAIN_EXPLANATION_H

#include "unrealc/Diagnose/Diagnosis.h"
#include "unrealc/Support/Deadline.h"

namespace unrealc {

/// A word on a run at a step.
struct Cell {
  unsigned Run = 0;
  SignalId Signal = NoIndex;
  unsigned Step = 0;
  /// If there are any, the cell is a Boolean: the word has one of these values.
  /// They ascend.
  std::vector<unsigned> Codes = {};
};

/// Left equals Right, or is low if there is none; or, if Inverted, the
/// opposite.
struct Fact {
  Cell Left;
  std::optional<Cell> Right;
  bool Inverted = false;
};

struct ArgumentStep {
  enum class Kind : uint8_t {
    /// Processes have heard the same on Runs through UpToStep, so Facts hold.
    SameView,
    /// The requirements of the one run in Runs, and earlier facts, give Facts.
    Requirement,
    /// Supposes Facts. The steps after it with a greater Level lie inside it.
    Case,
    /// Earlier facts break a requirement of Runs, or each other.
    Contradiction,
  };
  Kind What = Kind::Requirement;
  unsigned Level = 0;
  /// One sentence, in the user's names. Not escaped for any medium.
  std::string Text;
  std::vector<unsigned> Runs;
  std::vector<unsigned> Processes;
  std::optional<unsigned> UpToStep;
  /// Of infinite runs: the views are equal at every step. There are no Facts.
  bool ForEver = false;
  /// It compares the views of different Processes that run one program: of all
  /// on the one run in Runs, or of each on the run in its position.
  bool Symmetric = false;
  std::vector<Fact> Facts;
  /// The requirements that it uses.
  std::vector<SourceRange> Quotes;
};

struct Explanation : Blame {
  /// For each run, a sentence on what the environment does. Not escaped.
  std::vector<std::string> Runs;
  /// For each state of an environment that is no lasso, how it moves on. Of a
  /// strategy: what it does.
  std::vector<std::string> Rule;
  /// Of an induction: what R(k) is, and what is claimed of it.
  std::vector<std::string> Claim;
  /// Of an induction: "R(0)", "run A". Its runs are those of illustrate().
  std::vector<std::string> RunNames;
  /// Empty where no short argument was found.
  std::vector<ArgumentStep> Argument;
  /// What the designer may have overlooked, a sentence or two each.
  std::vector<std::string> Notes;
};

/// The names in the JSON.
StringRef spelling(FailureKind Kind);
StringRef spelling(ConflictMember::Kind Kind);
StringRef spelling(ArgumentStep::Kind Kind);

/// What comes before a colon can stand alone.
StringRef sentenceFor(FailureKind Kind);

/// The moment for which the runs of an induction are shown.
constexpr unsigned ShownMoment = 2;
/// The runs that the explanation of \p Claim counts: its own, or those of an
/// induction's base, step and limit, which by themselves refute nothing. A
/// strategy has none.
Counterexample illustrate(const Proof &Claim);

/// Puts \p Claim, which the checker has accepted, into words. Beyond what is
/// linear in the runs, it does about \p Ticks of work (see Effort).
Explanation explain(const Architecture &Arch, const Proof &Claim,
                    const Diagnosis &Found, uint64_t Ticks,
                    const Deadline &Limit);

} // namespace unrealc

#endif // UNREALC_EXPLAIN_EXPLANATION_H
