//===- OutputFlags.h - Options that name files to write ---------*- C++ -*-===//

#ifndef UNREALC_TOOLS_COMMON_OUTPUTFLAGS_H
#define UNREALC_TOOLS_COMMON_OUTPUTFLAGS_H

#include "unrealc/Support/LLVM.h"

#include "llvm/Support/CommandLine.h"

namespace unrealc {

/// Fails if one of \p Outputs is given an empty name, or would replace one of
/// \p Inputs or another output. Devices, pipes and "-" may be named more than
/// once.
Error checkOutputs(ArrayRef<std::string> Inputs,
                   ArrayRef<const llvm::cl::opt<std::string> *> Outputs);

} // namespace unrealc

#endif // UNREALC_TOOLS_COMMON_OUTPUTFLAGS_H
