//===- TemporalTest.cpp - Normal form and reach ---------------------------===//

#include "unrealc/Model/NormalForm.h"

#include "FormulaFixture.h"

namespace unrealc {
namespace {

struct TemporalTest : FormulaFixture {
  NegationNormalForm Normal{Ctx};
  Formula NotA = Ctx.negate(A), NotB = Ctx.negate(B);
};

TEST_F(TemporalTest, NegationMovesToTheVariables) {
  EXPECT_EQ(Normal.ofNegation(Ctx.always(Ctx.implies(A, Ctx.next(B)))),
            Ctx.eventually(Ctx.all({A, Ctx.next(NotB)})));
  EXPECT_EQ(Normal.ofNegation(Ctx.make(Op::Until, {A, B})),
            Ctx.make(Op::Release, {NotA, NotB}));
  EXPECT_EQ(Normal.ofNegation(Ctx.make(Op::WeakUntil, {A, B})),
            Ctx.make(Op::Until, {NotB, Ctx.all({NotA, NotB})}));
}

TEST_F(TemporalTest, OnlyATemporalIffIsExpanded) {
  EXPECT_EQ(Normal.of(Ctx.iff(A, B)), Ctx.iff(A, B));
  EXPECT_EQ(
      Normal.of(Ctx.iff(A, Ctx.next(B))),
      Ctx.any({Ctx.all({A, Ctx.next(B)}), Ctx.all({NotA, Ctx.next(NotB)})}));
}

TEST_F(TemporalTest, ReachAddsNestedOffsets) {
  Formula Nested = Ctx.next(Ctx.all({A, Ctx.next(B, 3)}), 2);
  EXPECT_EQ(reachOf({Ctx.next(C, 4), Nested}).Offset, 5U);
  EXPECT_TRUE(reachOf(Nested).Bounded);
  EXPECT_FALSE(reachOf({Nested, Ctx.always(A)}).Bounded);
}

TEST_F(TemporalTest, SafetyGoesByPolarity) {
  EXPECT_TRUE(isSyntacticallySafe(Ctx.make(Op::WeakUntil, {A, B})));
  EXPECT_FALSE(isSyntacticallySafe(Ctx.make(Op::Until, {A, B})));
  EXPECT_TRUE(isSyntacticallySafe(Ctx.implies(Ctx.eventually(A), B)));
  EXPECT_FALSE(isSyntacticallySafe(Ctx.implies(Ctx.always(A), B)));
  EXPECT_FALSE(isSyntacticallySafe(Ctx.iff(Ctx.always(A), B)));
}

TEST_F(TemporalTest, NoPrefixSettlesAlways) {
  Formula Forever = Ctx.always(A);
  EXPECT_FALSE(prefixCanSettle(Ctx.all({B, Forever})));
  EXPECT_FALSE(prefixCanSettle(Ctx.eventually(Forever)));
  EXPECT_TRUE(prefixCanSettle(Ctx.any({B, Forever})));
  EXPECT_TRUE(prefixCanSettle(Ctx.make(Op::Until, {Forever, B})));
  EXPECT_TRUE(prefixCanSettle(Ctx.make(Op::Release, {A, B})));
}

} // namespace
} // namespace unrealc
