//===- Ports.cpp - What a circuit calls each signal -----------------------===//

#include "Ports.h"
#include "unrealc/Support/Text.h"
#include <llvm/ADT/StringSet.h>

namespace unrealc {

std::vector<std::string> portNames(const Architecture &Arch) {
  std::vector<std::string> Names = namesIn(Arch.Signals);
  if (!Arch.IsTlsf)
    return Names;
  llvm::StringSet<> Taken;
  Taken.insert(Names.begin(), Names.end());
  for (std::string &Name : Names) {
    auto [Bus, Index] = StringRef(Name).split('[');
    if (!Index.consume_back("]"))
      continue;
    if (std::string Flat = (Bus + "_" + Index).str(); Taken.insert(Flat).second)
      Name = Flat;
  }
  return Names;
}

} // namespace unrealc
