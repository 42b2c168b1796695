//===- OutputFlags.cpp - Options that name files to write -----------------===//

#include "OutputFlags.h"

#include "unrealc/Support/OutputFile.h"
#include "llvm/Support/FileSystem.h"

namespace unrealc {

/// Whether standard input is redirected from the file \p Path.
static bool isStandardInput(const std::string &Path) {
  namespace fs = llvm::sys::fs;
  fs::file_status Input, Named;
  return Path != "-" && !fs::status(fs::getStdinHandle(), Input) &&
         !fs::status(Path, Named) && fs::is_regular_file(Input) &&
         fs::equivalent(Input, Named);
}

Error checkOutputs(ArrayRef<std::string> Inputs,
                   ArrayRef<const llvm::cl::opt<std::string> *> Outputs) {
  SmallVector<const llvm::cl::opt<std::string> *> Earlier;
  for (const auto *Flag : Outputs) {
    if (Flag->getNumOccurrences() == 0)
      continue;
    if (Flag->empty())
      return makeError("-" + Flag->ArgStr + " needs a file name");
    for (const std::string &Input : Inputs)
      if (nameOneFile(*Flag, Input) || (Input == "-" && isStandardInput(*Flag)))
        return makeError("-" + Flag->ArgStr + " would overwrite the input '" +
                         (Input == "-" ? Flag->getValue() : Input) + "'");
    for (const auto *Other : Earlier)
      if (nameOneFile(*Flag, *Other))
        return makeError("-" + Other->ArgStr + " and -" + Flag->ArgStr +
                         " name the same file, '" + *Flag + "'");
    Earlier.push_back(Flag);
  }
  return Error::success();
}

} // namespace unrealc
