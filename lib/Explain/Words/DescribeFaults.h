//===- DescribeFaults.h - What befalls the targets of faults ----*- C++ -*-===//

#ifndef UNREALC_LIB_EXPLAIN_WORDS_DESCRIBEFAULTS_H
#define UNREALC_LIB_EXPLAIN_WORDS_DESCRIBEFAULTS_H

#include "unrealc/IR/Counterexample.h"

namespace unrealc::argument {

/// Clauses on the gradual faults of \p R, such as "node[2] crashes at step 1,
/// and only node[3] hears it", and on the other targets that it picks.
std::vector<std::string> describeFaults(const Architecture &Arch,
                                        const Counterexample &Proof,
                                        const Run &R);

/// ", and only node[3] hears it": who still hears the target of the gradual
/// fault \p Index at \p Moment, when it fails.
std::string lastHearers(const Architecture &Arch, const Run &R, unsigned Index,
                        unsigned Moment);

} // namespace unrealc::argument

#endif // UNREALC_LIB_EXPLAIN_WORDS_DESCRIBEFAULTS_H
