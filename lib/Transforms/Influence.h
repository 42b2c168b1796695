//===- Influence.h - Which signals can reach which --------------*- C++ -*-===//

#ifndef UNREALC_LIB_TRANSFORMS_INFLUENCE_H
#define UNREALC_LIB_TRANSFORMS_INFLUENCE_H

#include "unrealc/IR/Architecture.h"
#include "unrealc/IR/Walk.h"

namespace unrealc {

/// The graph of a partitioned architecture, with edges against the flow.
class Influence {
public:
  explicit Influence(const Architecture &Arch)
      : Arch(Arch), Operands(Arch.Signals.size()) {
    for (auto [S, Ids] : llvm::zip(Arch.Signals, Operands))
      if (S.Definition)
        Ids = variablesOf(S.Definition);
  }

  /// \p Roots and every signal that can reach one, ascending.
  std::vector<SignalId> cone(ArrayRef<SignalId> Roots) const {
    llvm::DenseSet<SignalId> Seen;
    llvm::DenseSet<unsigned> SeenWriters;
    std::vector<SignalId> Found;
    auto Visit = [&](ArrayRef<SignalId> Ids) {
      for (SignalId Id : Ids)
        if (Seen.insert(Id).second)
          Found.push_back(Id);
    };
    Visit(Roots);
    for (size_t Next = 0; Next < Found.size();) {
      SignalId Id = Found[Next++];
      unsigned Writer = Arch.Signals[Id].Writer;
      if (Writer != NoIndex && SeenWriters.insert(Writer).second)
        Visit(Arch.Processes[Writer].Reads);
      Visit(Operands[Id]);
    }
    llvm::sort(Found);
    return Found;
  }

private:
  const Architecture &Arch;
  std::vector<std::vector<SignalId>> Operands;
};

} // namespace unrealc

#endif // UNREALC_LIB_TRANSFORMS_INFLUENCE_H
