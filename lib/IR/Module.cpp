//===- Module.cpp - Any one of the IRs ------------------------------------===//

#include "unrealc/IR/Module.h"

namespace unrealc {

Error verifyModule(const Module &M) {
  return std::visit([](const auto &IR) { return verify(IR); }, M);
}

void printModule(const Module &M, raw_ostream &OS) {
  std::visit([&](const auto &IR) { print(IR, OS); }, M);
}

} // namespace unrealc
