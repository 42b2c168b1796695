//===- SpellingTest.cpp - Names in behaviours -----------------------------===//

#include "unrealc/Frontend/Frontend.h"
#include <gtest/gtest.h>

namespace unrealc {

TEST(SpellInBehaviour, QuotesOnlyWhatWouldBeMisread) {
  for (std::string Name : {"a_1", "next", "implement", "Xa", "crash"})
    EXPECT_EQ(spellInBehaviour(Name), Name);
  for (std::string Name : {"X", "input", "omission", "a'", "a@b", "@"})
    EXPECT_EQ(spellInBehaviour(Name), "`" + Name + "`");
}

} // namespace unrealc
