//===- Qbf.cpp - The propositional QBF IR ---------------------------------===//

#include "unrealc/IR/Qbf.h"

namespace unrealc {

Formula Qbf::matrix() const {
  std::vector<Formula> Conditions;
  for (const Premise &P : Premises)
    Conditions.push_back(Ctx->implies(P.SameView, Ctx->iff(P.Left, P.Right)));
  return Ctx->implies(Ctx->all(Conditions), Goal);
}

} // namespace unrealc
