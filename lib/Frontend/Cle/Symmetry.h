//===- Symmetry.h - Processes that run one program --------------*- C++ -*-===//

#ifndef UNREALC_LIB_FRONTEND_CLE_SYMMETRY_H
#define UNREALC_LIB_FRONTEND_CLE_SYMMETRY_H

#include "Cle/Evaluator.h"
#include "llvm/ADT/StringMap.h"

namespace unrealc::cle {

/// Checks the `symmetric` statements of a file, and sets Process::SameAs.
class Symmetry {
public:
  Symmetry(Diagnostics &Diags, Budget &Work, Evaluator &Eval,
           Architecture &Arch)
      : Diags(Diags), Work(Work), Eval(Eval), Arch(Arch) {}

  /// \p Reader lists a signal again after \p Before bits of other reads. The
  /// first time, it came after \p First bits. The IR has it only there.
  void noteRepeatedRead(unsigned Reader, unsigned Before, unsigned First) {
    Repeats[Reader].emplace_back(Before, First);
  }
  /// All processes are complete, but for the faults that they observe.
  void apply(const Module &M);

private:
  void nameProcesses(bool ByOutputs);
  unsigned find(const Expr &Name, ArrayRef<int64_t> Index);
  bool match(const Expr &E, unsigned First, unsigned Other);
  std::string difference(StringRef Verb, const Process &A, const Process &B,
                         std::vector<SignalId> Process::*Ports) const;

  Diagnostics &Diags;
  Budget &Work;
  Evaluator &Eval;
  Architecture &Arch;
  llvm::StringMap<unsigned> Named;
  DenseMap<unsigned, std::vector<std::pair<unsigned, unsigned>>> Repeats;
};

} // namespace unrealc::cle

#endif
