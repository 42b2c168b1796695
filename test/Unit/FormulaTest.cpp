//===- FormulaTest.cpp - Sharing and folding ------------------------------===//

#include "FormulaFixture.h"

namespace unrealc {
namespace {

using FormulaTest = FormulaFixture;

TEST_F(FormulaTest, EqualFormulasAreOneNode) {
  Formula First = Ctx.make(Op::Until, {A, Ctx.next(B)});
  unsigned Size = Ctx.size();
  EXPECT_EQ(Ctx.make(Op::Until, {A, Ctx.next(B)}), First);
  EXPECT_EQ(Ctx.size(), Size);
  EXPECT_NE(Ctx.make(Op::Until, {A, Ctx.next(B, 2)}), First);
  EXPECT_GT(First.id(), First[1].id());
}

TEST_F(FormulaTest, MakeKeepsTheSyntax) {
  EXPECT_EQ(Ctx.make(Op::And, {A, True, A}).operands().size(), 3U);
  EXPECT_TRUE(Ctx.make(Op::Not, Ctx.negate(A)).is(Op::Not));
  EXPECT_EQ(Ctx.make(Op::And, {}), True);
  EXPECT_EQ(Ctx.make(Op::Or, {}), False);
  EXPECT_EQ(Ctx.make(Op::Next, A, 0), A);
}

TEST_F(FormulaTest, FoldsConnectives) {
  EXPECT_EQ(Ctx.all({A, True, B, A}), Ctx.make(Op::And, {A, B}));
  EXPECT_EQ(Ctx.all({A, False}), False);
  EXPECT_EQ(Ctx.any({A, True}), True);
  EXPECT_EQ(Ctx.negate(Ctx.negate(A)), A);
  EXPECT_EQ(Ctx.implies(A, False), Ctx.negate(A));
  EXPECT_EQ(Ctx.iff(False, A), Ctx.negate(A));
  EXPECT_EQ(Ctx.iff(A, A), True);
  EXPECT_EQ(Ctx.choose(True, A, B), A);
  EXPECT_EQ(Ctx.choose(C, B, B), B);
}

TEST_F(FormulaTest, FoldsTemporalOperators) {
  EXPECT_EQ(Ctx.next(Ctx.next(A, 2), 3), Ctx.next(A, 5));
  EXPECT_EQ(Ctx.always(Ctx.always(A)), Ctx.always(A));
  EXPECT_EQ(Ctx.fold(Op::Until, {True, A}), Ctx.eventually(A));
  EXPECT_EQ(Ctx.fold(Op::Until, {False, A}), A);
  EXPECT_EQ(Ctx.fold(Op::Release, {False, A}), Ctx.always(A));
  EXPECT_EQ(Ctx.fold(Op::WeakUntil, {A, False}), Ctx.always(A));
  EXPECT_EQ(Ctx.fold(Op::WeakUntil, {True, A}), True);
}

TEST_F(FormulaTest, PreviousTrueIsNoConstant) {
  EXPECT_TRUE(Ctx.previous(True).is(Op::Previous));
  EXPECT_EQ(Ctx.previous(False), False);
}

TEST_F(FormulaTest, KnowsWhetherItIsTemporal) {
  EXPECT_FALSE(Ctx.iff(A, B).isTemporal());
  EXPECT_TRUE(Ctx.iff(A, Ctx.next(B)).isTemporal());
}

} // namespace
} // namespace unrealc
