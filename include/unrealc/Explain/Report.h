//===- Report.h - The page for people ---------------------------*- C++ -*-===//

#ifndef UNREALC_EXPLAIN_REPORT_H
#define UNREALC_EXPLAIN_REPORT_H

#include "unrealc/Explain/Explanation.h"
#include "unrealc/Explain/Repairs.h"
#include "unrealc/IR/Trace.h"
#include "unrealc/Support/Verdict.h"

namespace unrealc {

/// What a page shows of a protocol. Each part may be left out.
struct ProtocolExhibit {
  /// Its `implement` statements.
  StringRef Text = "";
  /// One run, and the design that it is a run of, whose outputs are all given.
  const Trace *Run = nullptr;
  const Architecture *Closed = nullptr;
  /// The guarantee that Run breaks. Without one, Run is a sample.
  const Requirement *Broken = nullptr;
  /// Stands in the banner in place of the verdict: "VALID".
  StringRef Heading = "";
};

/// Writes one HTML page that needs no other file. \p Arch must not be
/// partitioned. Without \p Claim, the page shows the verdict, the reasons,
/// \p Protocol and the architecture. \p Why may be null, and needs \p Claim
/// otherwise.
void writeReport(const Architecture &Arch, Verdict Result,
                 ArrayRef<std::string> Reasons, const Proof *Claim,
                 const Explanation *Why, raw_ostream &OS,
                 const ProtocolExhibit &Protocol = {},
                 const Repairs *Mended = nullptr);

} // namespace unrealc

#endif // UNREALC_EXPLAIN_REPORT_H
