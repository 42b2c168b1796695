//===- AigerTest.cpp - Protocols survive being written as AIGER -----------===//

#include "unrealc/Aiger/Protocols.h"
#include "unrealc/Check/Checker.h"
#include "unrealc/Frontend/Frontend.h"

#include <gtest/gtest.h>

using namespace unrealc;

static std::shared_ptr<const SourceFile> fileWith(StringRef Name,
                                                  StringRef Text) {
  return llvm::cantFail(SourceFile::decode(Name, Text));
}

/// The circuit of \p Protocol, which must read back and meet \p Design.
static std::string circuitOf(StringRef Name, StringRef Design,
                             StringRef Protocol) {
  Diagnostics Diags(fileWith(Name, Design), llvm::errs());
  FrontendOptions Options;
  Architecture Spec = readSpecification(Diags, Options).value();
  Options.Behaviours = {fileWith("protocol.cle", Protocol)};
  std::string Circuit;
  llvm::raw_string_ostream OS(Circuit);
  writeAigerProtocol(Spec, readSpecification(Diags, Options).value(), OS);
  Diagnostics OfCircuit(fileWith("protocol.aag", Circuit), llvm::errs());
  Deadline Never;
  EXPECT_EQ(
      checkProtocol(readAigerProtocol(Spec, OfCircuit).value(), Effort(Never))
          .Outcome,
      Validity::Valid)
      << Circuit;
  return Circuit;
}

TEST(Aiger, FollowsSyntcompAndIsSmall) {
  std::string Circuit =
      circuitOf("xor.tlsf", R"(
    INFO { TITLE: "" DESCRIPTION: "" SEMANTICS: Mealy TARGET: Mealy }
    MAIN { INPUTS { r[3]; } OUTPUTS { g; h; }
           GUARANTEES { G (g <-> (r[0] <-> r[1])); G (h <-> !g); } })",
                "implement g { var idle: bool; next idle = !idle; now h = !g; "
                "now g = (r[0] <-> r[1]); }");
  EXPECT_TRUE(StringRef(Circuit).startswith("aag 6 3 0 2 3\n")) << Circuit;
  EXPECT_TRUE(
      StringRef(Circuit).endswith("i0 r_0\ni1 r_1\ni2 r_2\no0 g\no1 h\n"));
}

TEST(Aiger, ALieOnAWidenedMessageIsStillAValue) {
  circuitOf("lie.cle", R"(
    process s { writes m: message; }
    process r { reads m; writes y: 0..2, z; }
    guarantee G (z <-> y = 1);
    scenario liar { fault byzantine s; })",
            R"(
    implement s { writes m: 0..2; next m = 2; }
    implement r { next y = m; next z = m = 1; })");
}

TEST(Aiger, KeepsSymmetryAndStartsAndLeavesOutWhatIsGiven) {
  std::string Circuit = circuitOf("twins.cle", R"(
    input a, b;
    process p { reads a, b; writes x, u; }
    process q { reads b, a; writes y, v; }
    symmetric p, q;
    implement p { next u = a; }
    implement q { next v = b; }
    guarantee x & G (X X x <-> a & X !b) & G (X X y <-> b & X !a);)",
                                  R"(
    implement p { init x = true; next x = u & !b; }
    implement q { init y = true; next y = v & !a; })");
  EXPECT_TRUE(StringRef(Circuit).endswith("i1 b\no0 x\no1 y\n")) << Circuit;
}
