//===- Bearing.h - What in a run bears on its bug ---------------*- C++ -*-===//

#ifndef UNREALC_LIB_EXPLAIN_WORDS_BEARING_H
#define UNREALC_LIB_EXPLAIN_WORDS_BEARING_H

#include "unrealc/IR/Architecture.h"
#include "unrealc/IR/Trace.h"
#include <set>

namespace unrealc::argument {

/// By step: words. A step past the end of a lasso is one of a later lap.
using Culprits = std::map<unsigned, std::set<SignalId>>;

/// A few values that break \p Broken whatever the others are, as early as can
/// be. Nothing if it takes the whole loop.
std::optional<Culprits> culpritsOf(const Architecture &Arch, const Trace &Run,
                                   const Requirement &Broken);

/// The step of \p Run that \p Step repeats.
unsigned withinFirstLap(const Trace &Run, unsigned Step);

/// By step and first bit of a word: whether the violation of \p Broken follows
/// from it. This is a dynamic slice, through the rules and the links.
std::vector<llvm::BitVector> sliceOf(const Architecture &Arch, const Trace &Run,
                                     const Requirement &Broken);

} // namespace unrealc::argument

#endif // UNREALC_LIB_EXPLAIN_WORDS_BEARING_H
