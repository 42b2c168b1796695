//===- Sections.h - Parts of the page ---------------------------*- C++ -*-===//

#ifndef UNREALC_LIB_EXPLAIN_REPORT_SECTIONS_H
#define UNREALC_LIB_EXPLAIN_REPORT_SECTIONS_H

#include "Markup.h"
#include "unrealc/Explain/Explanation.h"
#include "unrealc/Explain/Repairs.h"
#include "unrealc/IR/Architecture.h"

namespace unrealc::report {

/// The processes to draw, ascending: all of a small architecture. Of a large
/// one, those that the argument names or the environment singles out, and a few
/// to stand for each crowd that is treated alike. The pointers may be null.
std::vector<unsigned> chooseCast(const Architecture &Arch,
                                 const Counterexample *Proof,
                                 const Explanation *Why);

/// Draws the processes in \p Cast and the links between them.
void drawArchitecture(Markup &Out, const Architecture &Arch,
                      ArrayRef<unsigned> Cast);

void listRepairs(Markup &Out, const SourceFile &File, const Repairs &All);

} // namespace unrealc::report

#endif // UNREALC_LIB_EXPLAIN_REPORT_SECTIONS_H
