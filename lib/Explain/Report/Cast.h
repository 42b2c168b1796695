//===- Cast.h - The processes that matter -----------------------*- C++ -*-===//

#ifndef UNREALC_LIB_EXPLAIN_REPORT_CAST_H
#define UNREALC_LIB_EXPLAIN_REPORT_CAST_H

#include "unrealc/Explain/Explanation.h"

namespace unrealc::report {

/// The processes to draw, ascending: all of a small architecture. Of a large
/// one, those that the argument names or the environment singles out, and a few
/// to stand for each crowd that is treated alike. The pointers may be null.
std::vector<unsigned> chooseCast(const Architecture &Arch,
                                 const Counterexample *Proof,
                                 const Explanation *Why);

} // namespace unrealc::report

#endif // UNREALC_LIB_EXPLAIN_REPORT_CAST_H
