//===- Correctness.h - What `correct(T)` means ------------------*- C++ -*-===//

#ifndef UNREALC_LIB_FRONTEND_CLE_CORRECTNESS_H
#define UNREALC_LIB_FRONTEND_CLE_CORRECTNESS_H

#include "Cle/ScenarioFaults.h"
#include "unrealc/IR/Walk.h"

namespace unrealc::cle {

/// `correct(T)` is no signal of the IR. It is a variable past all signals while
/// tolerances look at the guarantees, and then each scenario replaces it.
class Correctness : Lowering {
public:
  explicit Correctness(const Lowering &L) : Lowering(L), Ctx(*Arch.Ctx) {}

  /// The variable for \p Atom, whose target is \p T.
  unsigned variable(const Expr &Atom, const Target &T);
  /// Leaves requirements without such a variable as they are.
  void replaceIn(Scenario &S, const ClaimTable &Claims);

private:
  static constexpr unsigned FirstVariable = limits::Signals;

  bool occursIn(Formula Root);
  Formula meaning(unsigned Variable, const ClaimTable &Claims);

  Context &Ctx;
  /// In the order of their variables, each with its first use.
  llvm::MapVector<const Target *, const Expr *> Atoms;
  BottomUp<bool> Occurs;
};

} // namespace unrealc::cle

#endif // UNREALC_LIB_FRONTEND_CLE_CORRECTNESS_H
