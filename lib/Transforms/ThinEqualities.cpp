//===- ThinEqualities.cpp - Equalities that follow from others ------------===//

#include "unrealc/IR/Walk.h"
#include "unrealc/Transforms/ArchitecturePasses.h"
#include <llvm/ADT/EquivalenceClasses.h>

namespace unrealc {

void thinEqualities(Architecture &Arch) {
  BottomUp<Formula> Walk;
  auto Thin = [&](Formula F, ArrayRef<Formula> Operands) {
    if (Operands.empty())
      return F;
    SmallVector<Formula> Kept;
    llvm::EquivalenceClasses<unsigned> Equal;
    for (Formula Operand : Operands) {
      if (F.is(Op::And) && Operand.is(Op::Iff)) {
        if (Equal.isEquivalent(Operand[0].id(), Operand[1].id()))
          continue;
        Equal.unionSets(Operand[0].id(), Operand[1].id());
      }
      Kept.push_back(Operand);
    }
    return Arch.Ctx->make(F.op(), Kept, F.payload());
  };
  for (Scenario &S : Arch.Scenarios)
    for (Requirement &R : S.Guarantees)
      R.Condition = Walk(R.Condition, Thin);
}

} // namespace unrealc
