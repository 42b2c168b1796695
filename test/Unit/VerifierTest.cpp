//===- VerifierTest.cpp - Invalid IR that no text can express -------------===//

#include "unrealc/IR/Module.h"

#include <gtest/gtest.h>

using namespace unrealc;

namespace {

template <typename IR> std::string errorIn(const IR &Checked) {
  return llvm::toString(verify(Checked));
}

Architecture twoWires() {
  Architecture Arch;
  SignalId Out = Arch.addSignal("x", SignalKind::Output);
  Arch.Signals[Out].Writer = 0;
  Arch.Processes.emplace_back().Writes = {Out};
  Scenario &S = Arch.Scenarios.emplace_back();
  S.Name = "s";
  for (const char *Name : {"a", "b"})
    S.Wires.push_back({Arch.addSignal(Name, SignalKind::Link), Out});
  return Arch;
}

TEST(Verifier, RejectsWiresOutOfOrder) {
  Architecture Arch = twoWires();
  EXPECT_EQ(errorIn(Arch), "");
  std::swap(Arch.Scenarios[0].Wires[0], Arch.Scenarios[0].Wires[1]);
  EXPECT_EQ(errorIn(Arch), "scenario 's' wires 'a' out of order");
}

TEST(Verifier, RejectsAFaultOutOfRange) {
  Architecture Arch = twoWires();
  Arch.Scenarios[0].Strikes.push_back({Arch.Scenarios[0].Wires[0].Link, 0});
  EXPECT_EQ(errorIn(Arch), "scenario 's' has a wire with a fault out of range");
}

TEST(Verifier, RejectsAVariableOutOfRange) {
  Architecture Arch = twoWires();
  Arch.Scenarios[0].Guarantees.push_back({Arch.Ctx->var(3), {}});
  EXPECT_EQ(errorIn(Arch),
            "scenario 's' has a requirement with a variable out of range");
}

TEST(Verifier, RejectsAWrongWriter) {
  Architecture Arch = twoWires();
  Arch.Signals[0].Writer = 1;
  EXPECT_EQ(errorIn(Arch),
            "signal 'x' names a writer other than the process that writes it");
}

std::string errorInCnf(Prefix Blocks, std::vector<int> Literals) {
  return errorIn(
      Cnf{{{"x", "", 0}}, 2, std::move(Blocks), std::move(Literals)});
}

TEST(Verifier, RejectsMalformedClauses) {
  Prefix Blocks{{Quantifier::Forall, {1}}, {Quantifier::Exists, {2}}};
  EXPECT_EQ(errorInCnf(Blocks, {1, -2, 0}), "");
  EXPECT_EQ(errorInCnf(Blocks, {}), "the CNF has no clause");
  EXPECT_EQ(errorInCnf(Blocks, {1, 0, 0}), "the CNF has an empty clause");
  EXPECT_EQ(errorInCnf(Blocks, {-3, 0}), "the CNF has a literal out of range");
  EXPECT_EQ(errorInCnf(Blocks, {1}), "the CNF does not end its last clause");
}

TEST(Verifier, RejectsAMalformedPrefix) {
  constexpr Quantifier E = Quantifier::Exists, A = Quantifier::Forall;
  auto ErrorIn = [](Prefix Blocks) {
    return errorInCnf(std::move(Blocks), {1, 0});
  };
  EXPECT_EQ(ErrorIn({{A, {}}, {E, {1, 2}}}), "quantifier block 1 is empty");
  EXPECT_EQ(ErrorIn({{E, {1}}, {E, {2}}}),
            "quantifier block 2 has the quantifier of the block before it");
  EXPECT_EQ(ErrorIn({{E, {1, 2, 3}}}),
            "quantifier block 1 binds a variable out of range");
  EXPECT_EQ(ErrorIn({{E, {1}}}), "the CNF does not quantify variable 2");
  EXPECT_EQ(ErrorIn({{A, {2}}, {E, {1}}}), "the CNF has a universal gate, 2");
  EXPECT_EQ(ErrorIn({{E, {2}}, {A, {1}}}),
            "the CNF does not end its prefix with an existential block");
}

} // namespace
