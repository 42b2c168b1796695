//===- Conclusion.cpp - A verdict, and why --------------------------------===//

#include "unrealc/Driver/Conclusion.h"

#include "unrealc/Check/Certificate.h"

#include "llvm/Support/FormatVariadic.h"

namespace unrealc {

void printText(const Conclusion &Found, raw_ostream &OS) {
  OS << spelling(Found.Result) << '\n';
  for (const std::string &Reason : Found.Reasons)
    OS << Reason << '\n';
}

void printJson(const Architecture &Arch, const Conclusion &Found,
               raw_ostream &OS) {
  llvm::json::OStream Out(OS, 2);
  Out.object([&] {
    Out.attribute("verdict", spelling(Found.Result));
    Out.attribute("depth",
                  Found.Depth ? llvm::json::Value(*Found.Depth) : nullptr);
    Out.attributeArray("reasons", [&] {
      for (const std::string &Reason : Found.Reasons)
        Out.value(llvm::json::fixUTF8(Reason));
    });
    Out.attribute("runs", Found.Proof ? runsToJson(Arch, *Found.Proof)
                                      : llvm::json::Array());
  });
  OS << '\n';
}

} // namespace unrealc
