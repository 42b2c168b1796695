//===- Symmetry.h - Processes that run one program --------------*- C++ -*-===//

#ifndef UNREALC_LIB_FRONTEND_CLE_SYMMETRY_H
#define UNREALC_LIB_FRONTEND_CLE_SYMMETRY_H

#include "Cle/Lowering.h"
#include "llvm/ADT/StringMap.h"

namespace unrealc::cle {

/// Checks the `symmetric` statements of a file, and sets Process::SameAs.
class Symmetry : Lowering {
public:
  explicit Symmetry(const Lowering &L) : Lowering(L) {}

  /// \p Reader lists a signal again after \p Before bits of other reads. The
  /// first time, it came after \p First bits. The IR has it only there.
  void noteRepeatedRead(unsigned Reader, unsigned Before, unsigned First) {
    Repeats[Reader].emplace_back(Before, First);
  }
  /// All processes are complete, but for the faults that they observe.
  void apply();

private:
  void nameProcesses();
  unsigned find(const Expr &Name, ArrayRef<int64_t> Index);
  bool match(const Expr &E, unsigned First, unsigned Other);
  std::string difference(StringRef Verb, const Process &A, const Process &B,
                         std::vector<SignalId> Process::*Ports) const;

  llvm::StringMap<unsigned> Named;
  DenseMap<unsigned, std::vector<std::pair<unsigned, unsigned>>> Repeats;
};

} // namespace unrealc::cle

#endif
