//===- OutputFlags.cpp - Options that name files to write -----------------===//

#include "OutputFlags.h"

#include "unrealc/Support/OutputFile.h"

namespace unrealc {

Error checkOutputs(ArrayRef<std::string> Inputs,
                   ArrayRef<const llvm::cl::opt<std::string> *> Outputs) {
  SmallVector<const llvm::cl::opt<std::string> *> Earlier;
  for (const auto *Flag : Outputs) {
    if (Flag->getNumOccurrences() == 0)
      continue;
    if (Flag->empty())
      return makeError("-" + Flag->ArgStr + " needs a file name");
    for (const std::string &Input : Inputs)
      if (nameOneFile(*Flag, Input))
        return makeError("-" + Flag->ArgStr + " would overwrite the input '" +
                         Input + "'");
    for (const auto *Other : Earlier)
      if (nameOneFile(*Flag, *Other))
        return makeError("-" + Other->ArgStr + " and -" + Flag->ArgStr +
                         " name the same file, '" + *Flag + "'");
    Earlier.push_back(Flag);
  }
  return Error::success();
}

} // namespace unrealc
