//===- WalkTest.cpp - Walking formulas ------------------------------------===//

#include "unrealc/IR/Walk.h"

#include "FormulaFixture.h"

namespace unrealc {
namespace {

using WalkTest = FormulaFixture;

TEST_F(WalkTest, ListsSharedOperandsOnceAndFirst) {
  Formula Shared = Ctx.all({B, A});
  Formula Root = Ctx.any({Shared, Ctx.next(Shared)});
  EXPECT_EQ(postOrder(Root),
            (std::vector{B, A, Shared, Ctx.next(Shared), Root}));
  EXPECT_EQ(variablesOf({Root, C, A}), (std::vector{1U, 0U, 2U}));
}

TEST_F(WalkTest, VisitsEachNodeOfADeepDagOnce) {
  constexpr unsigned Height = 200000;
  Formula Root = A;
  for (unsigned I = 0; I < Height; ++I)
    Root = Ctx.make(Op::Until, {Root, Root});
  unsigned Visits = 0;
  auto HeightOf = [&](Formula, ArrayRef<unsigned> Operands) {
    ++Visits;
    return Operands.empty() ? 0 : Operands[1] + 1;
  };
  BottomUp<unsigned> Walk;
  EXPECT_EQ(Walk(Root, HeightOf), Height);
  EXPECT_EQ(Walk(Root[0], HeightOf), Height - 1);
  EXPECT_EQ(Visits, Height + 1);
}

TEST_F(WalkTest, SubstitutesIntoAnotherContextAndFolds) {
  Context Other;
  Substitution Copy(Other, [&](unsigned Var) {
    return Var == 0 ? Other.constant(true) : Other.var(Var + 5);
  });
  EXPECT_EQ(Copy(Ctx.next(Ctx.all({A, B}), 2)), Other.next(Other.var(6), 2));
}

TEST_F(WalkTest, FlattensOneJunctionOnly) {
  Formula Either = Ctx.any({B, C});
  Formula Root = Ctx.all({Ctx.all({A, Either}), Ctx.all({C, A})});
  EXPECT_EQ(flatten(Op::And, Root), (std::vector{A, Either, C}));
  EXPECT_EQ(flatten(Op::Or, Root), std::vector{Root});
}

} // namespace
} // namespace unrealc
