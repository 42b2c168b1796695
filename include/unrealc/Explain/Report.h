//===- Report.h - The page for people ---------------------------*- C++ -*-===//

#ifndef UNREALC_EXPLAIN_REPORT_H
#define UNREALC_EXPLAIN_REPORT_H

#include "unrealc/Explain/Explanation.h"
#include "unrealc/Support/Verdict.h"

namespace unrealc {

/// Writes one HTML page that needs no other file. \p Arch must not be
/// partitioned. Without \p Proof, the page shows the verdict, the reasons and
/// the architecture. \p Why may be null, and needs \p Proof otherwise.
void writeReport(const Architecture &Arch, Verdict Result,
                 ArrayRef<std::string> Reasons, const Counterexample *Proof,
                 const Explanation *Why, raw_ostream &OS);

} // namespace unrealc

#endif // UNREALC_EXPLAIN_REPORT_H
