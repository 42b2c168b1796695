//===- Isolate.h - Work that may run out of memory --------------*- C++ -*-===//
// LLVM's containers, ANTLR and CaDiCaL cannot be unwound after a failed
// allocation. Only the end of a process gives their memory back.

#ifndef UNREALC_SUPPORT_ISOLATE_H
#define UNREALC_SUPPORT_ISOLATE_H

#include "unrealc/Support/LLVM.h"

#include <string>
#include <vector>

namespace unrealc {

/// Runs \p Work in a copy of this process, and gives the texts that it returns.
/// Throws std::bad_alloc if memory runs out, there or here.
Expected<std::vector<std::string>>
isolate(function_ref<std::vector<std::string>()> Work);

} // namespace unrealc

#endif
