//===- Finding.h - A verdict, and what it rests on --------------*- C++ -*-===//

#ifndef UNREALC_PORTFOLIO_FINDING_H
#define UNREALC_PORTFOLIO_FINDING_H

#include "unrealc/Check/Checker.h"
#include "unrealc/Support/Verdict.h"

namespace unrealc {

/// An outside solver has called a query true. Such a verdict trusts the passes
/// and that solver in place of the checker, so only their back ends may name
/// this.
struct SolversWord {};

/// What is known of the guarantees that stand at one place, in one scenario.
struct GuaranteeResult {
  enum Kind : uint8_t { Unknown, Holds, Broken };
  Goal Of;
  /// The checker has accepted what Holds and Broken rest on.
  Kind Status = Unknown;
  /// If it is broken: the steps of a run that shows it. If it is unknown: no
  /// prefix of this many steps breaks it.
  unsigned Depth = 0;

  const Requirement &first(const Architecture &Arch) const {
    return Arch.Scenarios[Of.Scenario].Guarantees[Of.Guarantees[0]];
  }
  StringRef statusWord() const {
    return Status == Holds ? "holds" : Status == Broken ? "broken" : "unknown";
  }
};

/// The verdict follows from the constructor, and cannot be set.
class Finding {
public:
  using Lines = std::vector<std::string>;

  /// UNKNOWN.
  explicit Finding(Lines Reasons = {}) : Reasons(std::move(Reasons)) {}
  /// UNREALIZABLE. \p Refutation was checked against \p Arch.
  Finding(const Architecture &Arch, Checked<Proof> Refutation);
  Finding(SolversWord Word, Lines Reasons)
      : Reasons(std::move(Reasons)), Grounds(Word) {}
  /// REALIZABLE.
  Finding(Checked<Architecture> Closed, Lines Reasons)
      : Reasons(std::move(Reasons)), Grounds(std::move(Closed)) {}

  Verdict verdict() const;
  /// Null unless the checker has accepted one.
  const Proof *proof() const;
  /// The design with a protocol that we found, or null.
  const Architecture *synthesized() const;
  /// Null unless Broken is set.
  const Requirement *brokenGuarantee(const Architecture &Arch) const;

  /// Lines that say why.
  Lines Reasons;
  /// Of the counterexample if there is one, or else the greatest that is known
  /// to hold none. Nothing where a back end has no such figure.
  std::optional<unsigned> Depth;
  /// Of a given protocol.
  std::vector<GuaranteeResult> Guarantees;
  /// Of a protocol that is right, if it was given or they were asked for.
  std::optional<Assurance> Assured;
  /// Of a given protocol that is wrong: the one run of the proof in full, and
  /// an index into the guarantees of its scenario.
  std::optional<Trace> Broken;
  unsigned BrokenGuarantee = 0;
  /// A protocol that we found, as `implement` statements, and a sentence on its
  /// size.
  std::string Protocol, ProtocolSize;
  /// The names of the file leave no way to write it.
  bool HasNoStatements = false;

private:
  std::variant<std::monostate, Checked<Proof>, Checked<Architecture>,
               SolversWord>
      Grounds;
};

} // namespace unrealc

#endif // UNREALC_PORTFOLIO_FINDING_H
