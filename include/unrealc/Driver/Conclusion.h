//===- Conclusion.h - A verdict, and why ------------------------*- C++ -*-===//

#ifndef UNREALC_DRIVER_CONCLUSION_H
#define UNREALC_DRIVER_CONCLUSION_H

#include "unrealc/Explain/Explanation.h"
#include "unrealc/Explain/Report.h"
#include "unrealc/IR/Trace.h"
#include "unrealc/Support/Verdict.h"

namespace unrealc {

struct Conclusion {
  Conclusion() = default;
  Conclusion(Verdict Result, std::vector<std::string> Reasons)
      : Result(Result), Reasons(std::move(Reasons)) {}

  Verdict Result = Verdict::Unknown;
  /// Lines that say why.
  std::vector<std::string> Reasons;
  /// Of the counterexample if there is one, or else the greatest that is known
  /// to hold none. Nothing where a back end has no such figure.
  std::optional<unsigned> Depth;
  /// From the search, and accepted by the checker.
  std::optional<Counterexample> Proof;
  /// Of Proof.
  std::optional<Explanation> Why;
  /// Of Proof: whether it holds however wide the links are, if that is known.
  std::optional<bool> AnyWidth;
  /// If it does not: outputs that, as messages, make the design realizable.
  std::vector<std::string> NarrowLinks;
  /// The same in a sentence; empty if the design has no link.
  std::string OnWidth;
  /// Of a given protocol that is wrong: the one run of Proof in full, and an
  /// index into the guarantees of its scenario.
  std::optional<Trace> Broken;
  unsigned BrokenGuarantee = 0;
  /// A protocol that we found, as `implement` statements, and a sentence on its
  /// size.
  std::string Protocol, ProtocolSize;
  /// The names of the file leave no way to write it.
  bool HasNoStatements = false;
  /// The design with it, which the checker has accepted.
  std::shared_ptr<const Architecture> Closed;

  /// If they were asked for.
  std::optional<Repairs> Mended;
  /// How much of its text is already printed: none, or all before this repair.
  std::optional<size_t> PrintedUpTo;

  /// Null unless Broken is set.
  const Requirement *brokenGuarantee(const Architecture &Arch) const;
};

void printText(const Architecture &Arch, const Conclusion &Found,
               raw_ostream &OS);
/// Prints what no later repair can change, and notes that in \p Found.
void printSoFar(const Architecture &Arch, Conclusion &Found, raw_ostream &OS);
void printJson(const Architecture &Arch, const Conclusion &Found,
               raw_ostream &OS);

/// The page for people. The run of a wrong protocol replaces that of \p
/// Protocol.
void printPage(const Architecture &Arch, const Conclusion &Found,
               raw_ostream &OS, ProtocolExhibit Protocol = {});

} // namespace unrealc

#endif // UNREALC_DRIVER_CONCLUSION_H
