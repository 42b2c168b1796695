//===- CheckTicksTest.cpp - The checker pays for its solver ---------------===//

#include "unrealc/Check/Checker.h"
#include "unrealc/Frontend/Frontend.h"
#include <gtest/gtest.h>

namespace unrealc {

/// One run is the proof, but it takes the solver thousands of conflicts.
TEST(CheckTicks, AHardQueryEndsWhenItsTicksDo) {
  Diagnostics Diags(llvm::cantFail(SourceFile::decode("pigeons.cle", R"(
    process p { writes hole[1..8]: 1..7; }
    guarantee all (i in 1..8, j in 1..8 where i < j) (hole[i] != hole[j]);)")),
                    llvm::errs());
  Architecture Arch = readSpecification(Diags, {}).value();
  FiniteRuns Claim{{1, {unrealc::Run()}}};
  Deadline Never;
  EXPECT_EQ(check(Arch, Claim, Effort(Never, 100'000)).Outcome,
            Validity::Undecided);
  for (uint64_t AuditTicks : {uint64_t{0}, uint64_t{100'000}, Effort::Endless})
    EXPECT_EQ(check(Arch, Claim, Effort(Never), {AuditTicks}).Outcome,
              Validity::Valid);
}

} // namespace unrealc
