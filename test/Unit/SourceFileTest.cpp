//===- SourceFileTest.cpp - Decoding and locating -------------------------===//

#include "unrealc/Support/SourceFile.h"

#include <gtest/gtest.h>

using namespace std::string_literals;

namespace unrealc {
namespace {

/// The text that \p Bytes decode to, or the error's message.
std::string decoded(StringRef Bytes) {
  auto File = SourceFile::decode("f.cle", Bytes);
  return File ? (*File)->text().str() : toString(File.takeError());
}

TEST(SourceFileTest, NormalizesWhatEditorsSave) {
  EXPECT_EQ(decoded("\xEF\xBB\xBFx\r\ny\rz"), "x\ny\nz");
  EXPECT_EQ(decoded("x\xC2\xA0y"), "x y");
  EXPECT_EQ(decoded("// caf\xE9"), "// café");
  EXPECT_EQ(decoded("\x80 \x93\x96\x94 \x9F"), "€ “–” Ÿ");
  EXPECT_EQ(decoded("x\u2007y\u3000z\n\x1A"), "x y z\n");
  EXPECT_EQ(decoded(""), "");
}

TEST(SourceFileTest, ReadsUtf16WithOrWithoutAMark) {
  EXPECT_EQ(decoded("\xFF\xFEx\0y\0"s), "xy");
  EXPECT_EQ(decoded("x\0y\0"s), "xy");
  EXPECT_EQ(decoded("\0x\0y"s), "xy");
  EXPECT_EQ(decoded("\0\x30"s + "a\0b\0c\0d\0e\0f\0g\0h\0i\0j\0k\0l\0m\0"s),
            " abcdefghijklm");
}

TEST(SourceFileTest, ZerosInACommentAreNoUtf16) {
  std::string Text = "y //a\0b\0c\0d\0e\0f\0"s;
  EXPECT_EQ(decoded(Text), Text);
}

TEST(SourceFileTest, NamesUtf32) {
  for (const std::string &Bytes :
       {"\xFF\xFE\0\0x\0\0\0"s, "\0\0\xFE\xFF\0\0\0x"s, "x\0\0\0y\0\0\0"s})
    EXPECT_TRUE(StringRef(decoded(Bytes)).contains("looks like UTF-32"));
}

TEST(SourceFileTest, RejectsBrokenUtf16) {
  EXPECT_TRUE(StringRef(decoded("\xFF\xFEx")).contains("not valid UTF-16"));
}

TEST(SourceFileTest, ColumnsCountCharacters) {
  auto File = cantFail(SourceFile::decode("f.cle", "a\n∃ x\nb"));
  uint32_t Offset = File->text().find('x');
  EXPECT_EQ(File->line(Offset), 2U);
  EXPECT_EQ(File->column(Offset), 3U);
  EXPECT_EQ(File->text(File->lineRange(Offset)), "∃ x");
  EXPECT_EQ(File->text(File->lineRange(File->text().size())), "b");
}

TEST(SourceFileTest, NamesAMissingFile) {
  auto File = SourceFile::open("no/such.cle");
  ASSERT_FALSE(static_cast<bool>(File));
  EXPECT_TRUE(StringRef(toString(File.takeError()))
                  .startswith("cannot read 'no/such.cle'"));
}

} // namespace
} // namespace unrealc
