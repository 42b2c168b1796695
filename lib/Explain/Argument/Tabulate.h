//===- Tabulate.h - Try all values of a few words ---------------*- C++ -*-===//

#ifndef UNREALC_LIB_EXPLAIN_ARGUMENT_TABULATE_H
#define UNREALC_LIB_EXPLAIN_ARGUMENT_TABULATE_H

#include "Obligations.h"

namespace unrealc::argument {

/// What Obligations::evaluate() gives, from a table of all values that the
/// words of \p Duty may still take. Nothing if there are too many.
std::optional<Consequences> tabulate(const Obligation &Duty,
                                     ArrayRef<Value> Classes, Effort &Work);

} // namespace unrealc::argument

#endif
