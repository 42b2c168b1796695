//===- Diagnosis.h - What is to blame for a refutation ----------*- C++ -*-===//

#ifndef UNREALC_DIAGNOSE_DIAGNOSIS_H
#define UNREALC_DIAGNOSE_DIAGNOSIS_H

#include "unrealc/Portfolio/Table.h"

namespace unrealc {

enum class FailureKind : uint8_t {
  /// In some scenario, an environment exists on which no outputs at all would
  /// do.
  Contradiction,
  /// No process could meet the requirements even if it saw everything.
  Foresight,
  /// One that saw everything could, within the depth: distribution and faults
  /// are to blame.
  Distribution,
  /// Of a sketch: with all outputs free, some system would survive the runs.
  GivenOutputs,
  /// The budget ran out before one of these was shown.
  Undetermined,
};

struct ConflictMember {
  enum class Kind : uint8_t { Scenario, Guarantee, Fault };
  Kind What = Kind::Scenario;
  unsigned Scenario = 0;
  /// Into that scenario's Guarantees or Faults.
  unsigned Index = 0;
  SourceRange Range;
};

/// A part of the specification that is unrealizable by itself.
struct Conflict {
  std::vector<ConflictMember> Members;
  /// Without any one member, the depth holds no counterexample. If not set, the
  /// members are only known to be sufficient.
  bool Minimal = false;
};

struct Blame {
  FailureKind Kind = FailureKind::Undetermined;
  /// It speaks only of systems that keep the given outputs of a sketch.
  bool LeansOnRules = false;
  Conflict Needed;
};

/// Fact holds on Run, one of those of a part of an induction. It follows from
/// the one before: by the guarantees in Quotes, or else since Witness cannot
/// tell their runs apart.
struct LastingFact {
  unsigned Run;
  Formula Fact;
  unsigned Witness = NoIndex;
  std::vector<SourceRange> Quotes = {};
};

struct Diagnosis : Blame {
  /// Of a sketch whose given outputs are not to blame: the design with all
  /// outputs free, of which the rest then speaks.
  std::optional<Architecture> Freed;
  /// Targets that are picked and never fail, if some system survives the runs
  /// without those picks.
  std::vector<std::string> IdlePicks;
  /// By part of an induction: a chain from what it supposes, which is true for
  /// the base, to what it shows, which is false for the limit. The checker has
  /// accepted each link, for every moment. Empty if none was found.
  std::array<std::vector<LastingFact>, 3> Chains;
  std::shared_ptr<Context> Ctx = std::make_shared<Context>();
};

/// Asks \p Engines and the checker about designs near \p Arch, which \p Claim
/// refutes. It does about \p Ticks of work.
Diagnosis diagnose(const Architecture &Arch, const Proof &Claim,
                   const EngineSet &Engines, uint64_t Ticks,
                   const Deadline &Limit);

/// \p Arch with no guarantees but those in \p Members. All else stays.
Architecture withGuaranteesOf(Architecture Arch,
                              ArrayRef<ConflictMember> Members);

} // namespace unrealc

#endif // UNREALC_DIAGNOSE_DIAGNOSIS_H
