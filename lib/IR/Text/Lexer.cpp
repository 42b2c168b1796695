//===- Lexer.cpp - The tokens of printed IR -------------------------------===//

#include "Lexer.h"

#include "Names.h"

#include "llvm/ADT/StringExtras.h"
#include "llvm/Support/ConvertUTF.h"

namespace unrealc {

Lexer::Lexer(Diagnostics &Diags) : Diags(Diags), Text(Diags.file()->text()) {
  advance();
}

void Lexer::skipBlanksAndComments() {
  StringRef Rest = Text.drop_front(Position).ltrim();
  while (Rest.startswith("//"))
    Rest = Rest.split('\n').second.ltrim();
  Position = Text.size() - Rest.size();
}

size_t Lexer::stringLength(StringRef Rest) {
  size_t Close = Rest.find_first_of("\"\n", 1);
  if (Close != StringRef::npos && Rest[Close] == '"')
    return Close + 1;
  fail({Position, Position + 1}, "this string does not end on its line");
  return 0;
}

static size_t punctuationLength(StringRef Rest) {
  for (StringRef Arrow : {"->", "<->"})
    if (Rest.startswith(Arrow))
      return Arrow.size();
  return llvm::getNumBytesForUTF8(Rest.front());
}

void Lexer::advance() {
  skipBlanksAndComments();
  StringRef Rest = Text.drop_front(Position);
  Token::Class Kind = Token::End;
  size_t Length = 0;
  if (Rest.startswith("\"")) {
    Kind = Token::String;
    Length = stringLength(Rest);
  } else if (Rest.startswith("%") ||
             (!Rest.empty() && startsWord(Rest.front()))) {
    Kind = Rest.front() == '%' ? Token::LetName : Token::Word;
    Length = Rest.find_if_not(continuesWord, 1);
  } else if (!Rest.empty()) {
    Kind = Token::Punctuation;
    Length = punctuationLength(Rest);
  }
  if (Failed)
    return;
  StringRef Spelling = Rest.take_front(Length);
  uint32_t Begin = std::exchange(Position, Position + Spelling.size());
  Next = {Kind, Spelling, {Begin, Position}};
}

Token Lexer::take() {
  Token Taken = Next;
  if (!atEnd()) {
    LastTaken = Taken.Range;
    advance();
  }
  return Taken;
}

bool Lexer::accept(StringRef Text) {
  if (Next.Text != Text)
    return false;
  take();
  return true;
}

void Lexer::expect(StringRef Text) {
  if (!accept(Text))
    expected("'" + Text + "'");
}

/// Undoes llvm::printEscapedString.
static std::optional<std::string> unescape(StringRef Rest) {
  std::string Result;
  while (!Rest.empty()) {
    if (Rest.consume_front("\\\\")) {
      Result += '\\';
    } else if (Rest.consume_front("\\")) {
      uint8_t Byte = 0;
      if (Rest.size() < 2 ||
          !llvm::tryGetHexFromNibbles(Rest[0], Rest[1], Byte))
        return std::nullopt;
      Result += static_cast<char>(Byte);
      Rest = Rest.drop_front(2);
    } else {
      Result += Rest.front();
      Rest = Rest.drop_front();
    }
  }
  return Result;
}

std::string Lexer::name() {
  if (Next.Kind == Token::Word && !operatorSpelt(Next.Text))
    return take().Text.str();
  if (Next.Kind != Token::String) {
    expected("a name");
    return {};
  }
  Token Quoted = take();
  std::optional<std::string> Name =
      unescape(Quoted.Text.drop_front().drop_back());
  if (!Name)
    fail(Quoted.Range,
         "a backslash needs another, or two hexadecimal digits, after it");
  return Name.value_or("");
}

unsigned Lexer::toNumber(StringRef Digits, SourceRange Range, unsigned Most) {
  unsigned Value = 0;
  if (!Digits.getAsInteger(10, Value) && Value <= Most)
    return Value;
  fail(Range, "expected a number from 0 to " + Twine(Most));
  return 0;
}

unsigned Lexer::number(unsigned Most) {
  Token Digits = take();
  return toNumber(Digits.Text, Digits.Range, Most);
}

void Lexer::fail(SourceRange Range, const Twine &Message) {
  if (!std::exchange(Failed, true))
    Diags.error(Range, Message);
  Next = {};
}

void Lexer::expected(const Twine &What) {
  if (atEnd())
    fail({LastTaken.End, LastTaken.End},
         "expected " + What + ", but the file ends");
  else
    fail(Next.Range,
         "expected " + What + ", not '" + Next.Text.take_front(40) + "'");
}

} // namespace unrealc
