//===- WriterTest.cpp - QDIMACS and QCIR, byte for byte -------------------===//

#include "unrealc/Target/Formats.h"

#include <gtest/gtest.h>

using namespace unrealc;

namespace {

std::string qcirOf(const Qbf &Query) {
  std::string Text;
  llvm::raw_string_ostream OS(Text);
  emitQcir(Query, OS);
  return Text;
}

TEST(Qcir, AConstantIsAGateWithNoInputs) {
  Qbf Query;
  Query.Goal = Query.Ctx->constant(false);
  EXPECT_EQ(qcirOf(Query), "#QCIR-G14 1\noutput(1)\n1 = or()\n");
}

TEST(Qcir, TheOutputIsAlwaysAGate) {
  Qbf Query;
  Query.Vars = {{"x", "", 0}};
  Query.Blocks = {{Quantifier::Forall, {0}}};
  Query.Goal = Query.Ctx->negate(Query.Ctx->var(0));
  EXPECT_EQ(qcirOf(Query), "#QCIR-G14 2\nforall(1)\noutput(2)\n2 = and(-1)\n");
}

TEST(Qdimacs, ANameCannotLeaveItsComment) {
  Cnf Query{{{"x\np cnf", "2", 3}},
            2,
            {{Quantifier::Forall, {1}}, {Quantifier::Exists, {2}}},
            {1, -2, 0}};
  std::string Text;
  llvm::raw_string_ostream OS(Text);
  print(Query, OS);
  EXPECT_EQ(Text, "c 1 signal \"x\\0Ap cnf\" run 2 step 3\n"
                  "p cnf 2 1\na 1 0\ne 2 0\n1 -2 0\n");
}

} // namespace
