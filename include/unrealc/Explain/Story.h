//===- Story.h - One run of a protocol, in words ----------------*- C++ -*-===//

#ifndef UNREALC_EXPLAIN_STORY_H
#define UNREALC_EXPLAIN_STORY_H

#include "unrealc/IR/Trace.h"

namespace unrealc {

/// For each step of \p Run, clauses on what changes and what the faults do. An
/// output or variable that step 0 leaves out starts at its first value. Not
/// escaped for any medium. Unless \p Broken is null, it leaves out what does
/// not bear on that guarantee.
using Story = std::vector<std::vector<std::string>>;
Story describeTrace(const Architecture &Arch, const Trace &Run,
                    const Requirement *Broken = nullptr);
/// The clauses of one step, joined.
std::string sentenceOf(ArrayRef<std::string> Clauses);

/// "Then steps 2 to 4 repeat for ever."; empty if \p Run has no loop.
std::string describeLoop(const Trace &Run);

/// The steps and values by which \p Run breaks \p Broken; empty if there is
/// nothing to say.
std::string describeOutcome(const Architecture &Arch, const Trace &Run,
                            const Requirement &Broken);

} // namespace unrealc

#endif
