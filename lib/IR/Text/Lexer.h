//===- Lexer.h - The tokens of printed IR -----------------------*- C++ -*-===//

#ifndef UNREALC_LIB_IR_TEXT_LEXER_H
#define UNREALC_LIB_IR_TEXT_LEXER_H

#include "unrealc/Support/Diagnostics.h"

namespace unrealc {

struct Token {
  enum Class : uint8_t { End, Word, String, LetName, Punctuation };

  Class Kind = End;
  /// As written, so a string is never mistaken for a keyword.
  StringRef Text;
  SourceRange Range;
};

/// Reads the file of a Diagnostics. Only the first error is reported: from then
/// on the file seems to have ended, so that parsers unwind without checks of
/// their own.
class Lexer {
public:
  explicit Lexer(Diagnostics &Diags);

  const Token &peek() const { return Next; }
  bool atEnd() const { return Next.Kind == Token::End; }
  Token take();
  /// Takes the next token if it is \p Text.
  bool accept(StringRef Text);
  void expect(StringRef Text);

  /// Takes a word or a string.
  std::string name();
  unsigned number(unsigned Most);
  /// The value of \p Digits, which stand at \p Range.
  unsigned toNumber(StringRef Digits, SourceRange Range, unsigned Most);

  const std::shared_ptr<const SourceFile> &file() const { return Diags.file(); }
  SourceRange lastTaken() const { return LastTaken; }
  /// From \p First to the last token taken.
  SourceRange since(SourceRange First) const {
    return {First.Begin, LastTaken.End};
  }

  void fail(SourceRange Range, const Twine &Message);
  /// Fails at the next token, which is not \p What.
  void expected(const Twine &What);
  bool failed() const { return Failed; }

private:
  void advance();
  void skipBlanksAndComments();
  size_t stringLength(StringRef Rest);

  Diagnostics &Diags;
  StringRef Text;
  uint32_t Position = 0;
  SourceRange LastTaken{0, 0};
  Token Next;
  bool Failed = false;
};

} // namespace unrealc

#endif // UNREALC_LIB_IR_TEXT_LEXER_H
