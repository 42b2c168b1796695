//===- FormulaFixture.h - A context and three variables ---------*- C++ -*-===//

#ifndef UNREALC_TEST_UNIT_FORMULAFIXTURE_H
#define UNREALC_TEST_UNIT_FORMULAFIXTURE_H

#include "unrealc/IR/Formula.h"

#include <gtest/gtest.h>

namespace unrealc {

struct FormulaFixture : testing::Test {
  Context Ctx;
  Formula A = Ctx.var(0), B = Ctx.var(1), C = Ctx.var(2);
  Formula True = Ctx.constant(true), False = Ctx.constant(false);
};

} // namespace unrealc

#endif // UNREALC_TEST_UNIT_FORMULAFIXTURE_H
