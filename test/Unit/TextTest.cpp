//===- TextTest.cpp - Showing users' text ---------------------------------===//

#include "unrealc/Support/Text.h"

#include <gtest/gtest.h>

namespace unrealc {
namespace {

TEST(TextTest, PrintableCannotSteerATerminal) {
  EXPECT_EQ(printable("∃x"), "∃x");
  EXPECT_EQ(printable("\x1B[2J\n"), "<U+001B>[2J<U+000A>");
  EXPECT_EQ(printable("x\xE2\x80\xA8"), "x<U+2028>");
  EXPECT_EQ(printable("\xFFx\xE2"), "<FF>x<E2>");
}

TEST(TextTest, SuggestsOnlyCloseNames) {
  std::vector<std::string> Names{"request", "ack", "y"};
  EXPECT_EQ(closestName("reqest", Names), "request");
  EXPECT_EQ(closestName("ACK", Names), "ack");
  EXPECT_EQ(closestName("x", Names), std::nullopt);
  EXPECT_EQ(didYouMean("akc", Names), "; did you mean 'ack'?");
  EXPECT_EQ(didYouMean("grant", Names), "");
}

TEST(TextTest, CountsAndLists) {
  EXPECT_EQ(counted(1, "run"), "1 run");
  EXPECT_EQ(counted(0, "run"), "0 runs");
  EXPECT_EQ(listed({"a"}), "a");
  EXPECT_EQ(listed({"a", "b", "c"}), "a, b and c");
  EXPECT_EQ(listed({"a", "b", "c", "d"}, 3), "a, b and 2 more");
}

} // namespace
} // namespace unrealc
