//===- Conclusion.h - A verdict, and why ------------------------*- C++ -*-===//

#ifndef UNREALC_DRIVER_CONCLUSION_H
#define UNREALC_DRIVER_CONCLUSION_H

#include "unrealc/Diagnose/Width.h"
#include "unrealc/Explain/Explanation.h"
#include "unrealc/Explain/Report.h"

namespace unrealc {

/// A finding, with the answers to the questions that follow a refutation.
struct Conclusion : Finding {
  Conclusion(Finding Found) : Finding(std::move(Found)) {}

  std::optional<Explanation> Why;
  Width OfLinks;

  /// If they were asked for.
  std::optional<Repairs> Mended;
  /// How much of its text is already printed: none, or all before this repair.
  std::optional<size_t> PrintedUpTo;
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
