//===- Module.h - Any one of the IRs ----------------------------*- C++ -*-===//

#ifndef UNREALC_IR_MODULE_H
#define UNREALC_IR_MODULE_H

#include "unrealc/IR/Architecture.h"
#include "unrealc/IR/Qbf.h"
#include "unrealc/IR/Qptl.h"
#include "unrealc/IR/S1s.h"
#include "unrealc/Support/Diagnostics.h"

#include <variant>

namespace unrealc {

using Module = std::variant<Architecture, QptlQuery, Qbf, Cnf, S1sQuery>;

Error verifyModule(const Module &M);
void printModule(const Module &M, raw_ostream &OS);

/// Reads and verifies the printed IR in the file of \p Diags. Returns nothing
/// if it reported an error.
std::optional<Module> parseModule(Diagnostics &Diags);

} // namespace unrealc

#endif // UNREALC_IR_MODULE_H
