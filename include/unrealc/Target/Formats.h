//===- Formats.h - The printers of the output formats -----------*- C++ -*-===//

#ifndef UNREALC_TARGET_FORMATS_H
#define UNREALC_TARGET_FORMATS_H

#include "unrealc/Aiger/Monitor.h"
#include "unrealc/IR/Architecture.h"
#include "unrealc/IR/Qbf.h"
#include "unrealc/IR/Qptl.h"
#include "unrealc/IR/S1s.h"

namespace unrealc {

/// Writes \p Query in the prenex, cleansed subset that QuAbS and QFUN both
/// read.
void emitQcir(const Qbf &Query, raw_ostream &OS);

/// Fails if MONA would crash on the text of \p Query, or answer it wrongly.
Error checkMonaLimits(const S1sQuery &Query);

/// Writes \p Query, which is weak, as a closed formula.
void emitMona(const S1sQuery &Query, raw_ostream &OS);

/// Fails if the text of \p Query would be huge. GOAL's syntax cannot name a
/// subformula, so a shared one is written out at each use.
Error checkFitsGoal(const QptlQuery &Query);

/// Writes \p Query, which passes checkFitsGoal, as one closed formula in prenex
/// form. It holds no quote and no backslash, so it can stand in a string of
/// GOAL's batch language.
void emitGoal(const QptlQuery &Query, raw_ostream &OS);

/// A script that asks whether some system survives all runs of \p Depth steps.
/// \p Arch is not yet partitioned. Fails if the script would be too large.
///
/// Only settled violations count, so `unsat` proves \p Arch unrealizable. `sat`
/// proves it realizable only if the depth is above the look-ahead.
Expected<std::string> toSmtLib(const Architecture &Arch, unsigned Depth);

/// Writes binary AIGER with one output, which some run raises exactly if the
/// protocol is wrong.
void emitBadState(Monitor Loop, raw_ostream &OS);

/// Writes a model that has a failing assertion or an acceptance cycle exactly
/// if the protocol is wrong.
void emitPromela(Monitor Loop, raw_ostream &OS);

/// Fails, and says why, if no file in formula form that we could read back
/// states \p Arch exactly. \p Arch is not partitioned.
Error checkFitsFormulaForm(const Architecture &Arch);

/// Writes \p Arch, which passes that check, in formula form: the same scenarios
/// in the same order, met by the same implementations.
void emitCle(const Architecture &Arch, raw_ostream &OS);

/// Draws the processes and links of \p Arch, which is not partitioned. A link
/// that is faulty or free somewhere is dashed, and names those scenarios.
void emitDot(const Architecture &Arch, raw_ostream &OS);

} // namespace unrealc

#endif // UNREALC_TARGET_FORMATS_H
